//! A dialect describes what sets one program's scripts apart from those of the others.

use super::functions::{Builtin, Call};
use super::machine::Machine;
use super::statements::Statement;
use super::value::{Evaluated, Value};

/// A `Habit` is a rule of syntax or of meaning that only some of the programs have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Habit {
    /// `2x3y` is 2·x³·y.
    Shorthand,
    /// Integers have 32 bits and divide with a remainder, and `2/3` is one number.
    MachineIntegers,
    /// A polynomial's name is known only in the ring in which it was given.
    NamesPerRing,
    /// A call needs no brackets, as in `gens gb I`.
    BareCalls,
    /// A call has square brackets, as in `Expand[f]`.
    SquareCalls,
    /// A name needs no ring to be a variable.
    Symbolic,
    /// When a name gets a value, that value also enters the earlier formulas that hold the name.
    LateValues,
    /// `+` joins two lists.
    JoinedLists,
    /// `2x` binds more tightly than `/` and `^`, and `//` divides.
    TightCoefficients,
    /// In a list, a space separates two members.
    SpacedLists,
    /// `:=` keeps a formula, to be evaluated at each use.
    DelayedValues,
    /// `^` between integers is the exclusive or, and not a power.
    CaretIsXor,
}

/// A `StatementHook` runs a statement that is special to a program. It returns `None` to leave
/// the statement to the machine.
pub type StatementHook = for<'a> fn(&mut Machine<'a>, Statement<'a>) -> Option<Evaluated<()>>;

/// A `CallHook` evaluates a call that is special to a program. It returns `None` to leave the call
/// to the machine.
pub type CallHook = for<'a> fn(&mut Machine<'a>, &Call<'a>) -> Option<Evaluated<Value<'a>>>;

/// A `RingHook` reads a ring such as `QQ[x, y]`, given the field and the text in the brackets.
pub type RingHook = for<'a> fn(&mut Machine<'a>, &'a str, &'a str) -> Evaluated<Value<'a>>;

/// A `Dialect` is all that the machine needs to know about one program.
pub struct Dialect {
    pub name: &'static str,
    /// This tests whether a text looks like one of the program's scripts.
    pub recognises: fn(&str) -> bool,
    /// Each kind of comment is given by what opens it and what closes it.
    pub comments: &'static [(&'static str, &'static str)],
    /// These start a line of input in a transcript. In a prompt, `0` stands for any number.
    pub input_prompts: &'static [&'static str],
    /// These start a line of output in a transcript.
    pub output_prompts: &'static [&'static str],
    /// Each of these characters ends a statement.
    pub terminators: &'static str,
    pub assignment_sign: &'static str,
    /// Where a script names no order, the order is lex if this is true, and grevlex otherwise.
    pub defaults_to_lex: bool,
    /// This is the index of the first member of a list.
    pub first_index: i64,
    pub habits: &'static [Habit],
    /// Each kind of function comes with its names, which are separated by spaces.
    pub functions: &'static [(Builtin, &'static str)],
    pub run_statement: StatementHook,
    pub evaluate_call: CallHook,
    /// This is `None` if the program does not write rings as `QQ[x, y]`.
    pub bracket_ring: Option<RingHook>,
    /// This puts the variables in order where the script does not list them.
    pub sort_variables: fn(&mut [String]),
}

impl Dialect {
    /// Each dialect takes from this one the fields that it does not set.
    pub const PLAIN: Self = Self {
        name: "",
        recognises: |_| false,
        comments: &[],
        input_prompts: &[],
        output_prompts: &[],
        terminators: ";",
        assignment_sign: "=",
        defaults_to_lex: false,
        first_index: 1,
        habits: &[],
        functions: &[],
        run_statement: |_, _| None,
        evaluate_call: |_, _| None,
        bracket_ring: None,
        sort_variables: crate::read::names::sort_naturally,
    };

    /// Returns whether the program has this habit.
    pub fn has(&self, habit: Habit) -> bool {
        self.habits.contains(&habit)
    }

    /// Returns whether a line break ends a statement.
    pub fn ends_with_line(&self) -> bool {
        self.terminators.contains('\n')
    }

    /// Returns the bracket that opens the arguments of a call.
    pub fn call_bracket(&self) -> char {
        if self.has(Habit::SquareCalls) { '[' } else { '(' }
    }

    /// Converts the program's index to a position that counts from 0, unless that is negative.
    pub fn position(&self, index: i64) -> Option<usize> {
        usize::try_from(index.checked_sub(self.first_index)?).ok()
    }
}
