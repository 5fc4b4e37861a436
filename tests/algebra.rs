mod common;

use common::*;
use proptest::collection::vec;
use staircase::math::algebra::{Division, Polynomial, Ring, gcd};
use staircase::math::buchberger::Settings;
use staircase::math::budget::Budget;

#[test]
fn thesis_example_9_5_takes_little_work() {
    let given = system(&example("basis-in-disguise"));
    let common = gcd(
        &given.ring,
        &given.polynomials[0],
        &given.polynomials[1],
        &mut Budget::of_work(500_000),
    )
    .unwrap();
    assert_eq!(given.ring.text(&common), "x^10*y^8 - x^10 + y^8 - 1");
}

/// The lcm generates the intersection of the two ideals, which elimination finds.
fn gcd_by_elimination(ring: &Ring, f: &Polynomial, g: &Polynomial) -> Polynomial {
    let field = staircase::read::field_text(&ring.field);
    let (names, f_text, g_text) = (ring.variables.join(","), ring.text(f), ring.text(g));
    let given = system(&format!(
        "variables: t,{names}\norder: lex\nfield: {field}\nt*({f_text})\n(1-t)*({g_text})"
    ));
    let basis = finished(&given.ring, &given.polynomials, Settings::default())
        .ending()
        .unwrap()
        .polynomials();
    let lcm = staircase::read::read_in(ring, &given.ring.text(&basis[0])).unwrap().polynomials;
    let division = Division::new(ring, ring.multiply(f, g).unwrap(), &lcm)
        .finish(&mut Budget::unlimited())
        .unwrap();
    ring.monic(division.quotients().parts().next().unwrap().1)
}

#[test]
fn the_gcd_agrees_with_elimination() {
    let cofactors = systems(rings(), vec(polynomials(1..=3, 3), 2));
    let pairs = with_common_factor(cofactors, polynomials(1..=3, 3));
    Cases { count: 300, seed: 11 }.check(pairs, |Given(ring, pair)| {
        let (f, g) = (&pair[0], &pair[1]);
        assert_eq!(
            gcd(&ring, f, g, &mut Budget::unlimited()).unwrap(),
            gcd_by_elimination(&ring, f, g)
        );
    });
}

#[test]
fn sparse_factors_in_many_variables_take_little_work() {
    let common = "a^3*b*c^2*e - 7*b^2*d^4*f + 5*a*c*d*e^3*f^2";
    let given = system(&format!(
        "({common})*(a^5*d^2 + 3*b^4*c^3*e - c*d*f^5)\n({common})*(2*a^2*b^3*f^4 - c^5*e^4 + a*d^5*e)\n{common}"
    ));
    let (ring, [f, g, h]) = (&given.ring, &given.polynomials[..]) else { unreachable!() };
    assert_eq!(gcd(ring, f, g, &mut Budget::of_work(200_000)).unwrap(), ring.monic(h));
}
