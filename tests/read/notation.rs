//! Reading and printing.

use crate::common::*;
use proptest::prelude::*;
use staircase::read::{Overrides, decode, read_in, read_one_in, read_system, with_header};
use staircase::{ErrorKind, Options, Reading};

fn read(text: &str) -> Reading {
    staircase::read(text, &Options::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn expressions_mean_what_they_do_on_paper() {
    for (text, meaning) in [
        ("2x^2y", "2*x^2*y"),
        ("xy^2", "x*y^2"),
        ("-x^2", "-x^2"),
        ("-2^2x", "-4*x"),
        ("x-(3+1)", "x - 4"),
        ("x/2", "1/2*x"),
        ("1/2x - 3/4 y", "1/2*x - 3/4*y"),
        ("x/2/3", "1/6*x"),
        ("0.1x + .25 + 1e-2y", "1/10*x + 1/100*y + 1/4"),
        ("2e+3 + e", "3*e + 3"),
        ("2(x+1)(y-1)", "2*x*y - 2*x + 2*y - 2"),
        ("(x - 1/2)^3", "x^3 - 3/2*x^2 + 3/4*x - 1/8"),
        ("x**2 * -y", "-x^2*y"),
        ("x^(1+2) + x^{2} + x^0", "x^3 + x^2 + 1"),
        ("x^2 + y^2 = 1; y == x/2;", "x^2 + y^2 - 1, -1/2*x + y"),
        ("x1x2 - x10", "x1*x2 - x10"),
        ("x_2x_10 - x_{10}^{2}", "x_2*x_10 - x_10^2"),
        ("f₁ = x²y − 3x₁ + ½\nf₂ = x·y³ – 2×y", "x^2*y - 3*x_1 + 1/2, x*y^3 - 2*y"),
        ("alpha beta^2 + λ", "alpha*beta^2 + λ"),
        ("I = ⟨x^2 - y, x^3 - z⟩.", "x^2 - y, x^3 - z"),
        ("(x*y - 1, (x+y))", "x*y - 1, x + y"),
        ("x +\ny\n-z", "x + y, -z"),
        ("x,\ny\n- 5", "x, y - 5"),
        ("variables: mass, speed\nmass speed^2 # energy", "mass*speed^2"),
        ("variables: f, x\nf = x^2", "-x^2 + f"),
        ("field: GF(7)\nx^8/2 - 1", "4*x^8 + 6"),
        ("field: GF(5)\n(x+1)^5", "x^5 + 1"),
        ("order: weights(1,3)\nx^2 + y", "y + x^2"),
        ("order: matrix(1,1,1; 0,0,-1; 0,-1,0)\nxz + y^2", "y^2 + x*z"),
        ("order: grlex\ny^2 + xz", "x*z + y^2"),
    ] {
        assert_eq!(read(text).polynomials.join(", "), meaning, "{text}");
    }
}

#[test]
fn variables_default_to_natural_order() {
    assert_eq!(read("y + x10 + x2 + a + x").variables, ["a", "x", "x2", "x10", "y"]);
}

#[test]
fn a_reading_that_was_chosen_is_noted() {
    for (text, noted) in [
        ("1/2x", "denominator"),
        ("xy", "x·y"),
        ("x - 0,5", "Decimals"),
        ("x2 + y", "x^2"),
        ("x, 0", "left out"),
        ("p = x", "label"),
    ] {
        assert!(read(text).notes.iter().any(|note| note.contains(noted)), "{text}");
    }
    assert!(read("1/2*x*y + x^2, 3").notes.is_empty());
}

#[test]
fn a_mistake_has_its_cause_and_place() {
    for (text, line, column, cause) in [
        ("x*(y + 1", 1, 3, "never closed"),
        ("x + 1)", 1, 6, "closes no bracket"),
        ("x\r\ny +", 2, 3, "must follow"),
        ("x/y - 1", 1, 3, "only by a number"),
        ("x/(1-1)", 1, 3, "divides by 0"),
        ("field: GF(7)\nx/14", 2, 3, "is 0 in GF(7)"),
        ("field: GF(6)\nx", 1, 8, "not prime"),
        ("x^-1", 1, 3, "whole number"),
        ("x^(1/2)", 1, 3, "whole number"),
        ("x^2^3", 1, 4, "needs brackets"),
        ("x^2 3", 1, 5, "operator is missing"),
        ("x 2", 1, 1, "could be exponents"),
        ("x[1] + y", 1, 1, "index"),
        ("(x\ny) + 1", 1, 3, "two lines"),
        ("α + sin(x)", 1, 5, "function"),
        ("x $ y", 1, 3, "no meaning"),
        ("variables: x, y\nx*y + l", 2, 7, "not among the variables"),
        ("variables: a, b, ab\nabb", 2, 1, "more than one way"),
        ("variables: x, x", 1, 15, "twice"),
        ("order: matrix(1,-1; 0,1)\nx + y", 1, 8, "not admissible"),
        ("order: matrix(1,1; 2,2)\nx + y", 1, 8, "rank"),
        ("order: revlex\nx", 1, 8, "no term order"),
        ("order: invlex\nx", 1, 8, "not an order"),
        ("f = x + 1\ng = f*y", 1, 1, "label"),
        ("x^4294967296 - y", 1, 3, "2,147,483,647"),
        ("x^2147483647*x", 1, 1, "2,147,483,647"),
        ("(x+y+z+w+1)^5000", 1, 1, "1,000,000 terms"),
        ("9^999999999", 1, 1, "100,000 digits"),
        ("1e999999999", 1, 1, "100,000 digits"),
    ] {
        let error = staircase::read(text, &Options::default()).unwrap_err();
        let place = error.place.unwrap();
        assert_eq!(
            (error.kind, place.line, place.column),
            (ErrorKind::Input, line, column),
            "{text}: {error}"
        );
        assert!(error.message.contains(cause), "{text}: {error}");
    }
}

#[test]
fn adding_a_variable_is_advised_only_where_that_can_be_done() {
    let (ring, unknown) = (ring(2, ORDERS[0].clone(), 0), "“z” is not among the variables (x, y).");
    let listed = Overrides { variables: Some("x, y"), ..Overrides::default() };
    for text in ["x + z", r"\frac{x}{2} + z", "ring r = 0,(x,y),dp; ideal I = x + z;"] {
        assert_eq!(
            read_system(text, listed).unwrap_err().message,
            format!("{unknown} Correct it, or add it to the variables.")
        );
        for error in [read_in(&ring, text).unwrap_err(), read_one_in(&ring, text).unwrap_err()] {
            assert_eq!(error.message, format!("{unknown} Write it in those alone."));
        }
    }
}

#[test]
fn input_up_to_the_limits_is_read() {
    assert_eq!(read(&format!("{}x{}", "(".repeat(256), ")".repeat(256))).polynomials, ["x"]);
    assert!(
        staircase::read(&"(".repeat(100_000), &Options::default())
            .unwrap_err()
            .message
            .contains("256 deep")
    );
    assert_eq!(read(&format!("{}x", "-".repeat(100_001))).polynomials, ["-x"]);
    assert_eq!(
        read(&(0..1_000).map(|k| format!("x{} + {k}\n", k % 64)).collect::<String>())
            .variables
            .len(),
        64
    );
    assert_eq!(
        read("field: GF(340282366920938463463374607431768211297)\n-x").polynomials,
        ["340282366920938463463374607431768211296*x"]
    );
    assert_eq!(system("(x+y+z+w+1)^20").polynomials[0].term_count(), 10_626);
}

#[test]
fn printing_and_reading_back_changes_nothing() {
    let sums = (polynomials(5..=5, 12), polynomials(2..=2, 2)).prop_map(|(f, g)| vec![f, g]);
    Cases { count: 500, seed: 12 }.check(systems(rings(), sums), |Given(ring, mut given)| {
        given[0] = ring.scale(&given[0], &ring.field.invert(&ring.field.integer(3)));
        let back = system(&ring.system_text(&given));
        assert_eq!((back.ring, back.polynomials), (ring, given));
    });
}

#[test]
fn setting_a_header_keeps_the_rest_of_the_text() {
    assert_eq!(
        with_header("# mine\nOrder: lex # why\nx + y", "order", "grlex"),
        "# mine\norder: grlex # why\nx + y"
    );
    assert_eq!(with_header("x + y", "field", "GF(7)"), "field: GF(7)\nx + y");
}

#[test]
fn files_in_windows_encodings_are_decoded() {
    let utf16: Vec<u8> = "\u{feff}x² − 1".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(decode(&utf16), "x² − 1");
    assert_eq!(decode(b"x\xb2 \x96 1"), "x² – 1");
    assert_eq!(decode(b"\xef\xbb\xbfx"), "x");
}

#[test]
fn the_limit_on_a_name_counts_letters() {
    for letter in ["a", "α"] {
        for template in ["variables: NAME\nNAME + 1", "R = QQ[NAME]\nI = ideal(NAME + 1)"] {
            let with_name_of = |length: usize| {
                read_system(&template.replace("NAME", &letter.repeat(length)), Overrides::default())
            };
            assert_eq!(with_name_of(256).unwrap().ring.variables, [letter.repeat(256)]);
            let error = with_name_of(257).err().unwrap();
            assert!(error.message.contains("limit of 256 letters"), "{template}: {error}");
        }
    }
}

#[test]
fn a_weight_has_a_sign_only_at_its_start() {
    let row = |entry: &str| staircase::read::read_matrix(&format!("{entry} 1"));
    for entry in [".-5", ".+5", ".−5", "1.-5", "1/+2", "1/-2", "-.-5", ".", "-."] {
        assert!(row(entry).is_err(), "{entry}");
    }
    for (entry, scaled) in [("-.5", [-5, 10]), ("+1/2", [1, 2]), ("5.", [5, 1])] {
        assert_eq!(row(entry).unwrap(), [scaled]);
    }
}
