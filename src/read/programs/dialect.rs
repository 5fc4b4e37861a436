//! What sets one program's scripts apart from the others'.

use super::functions::{Builtin, Call};
use super::machine::Machine;
use super::statements::Statement;
use super::value::{Evaluated, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Habit {
    /// `2x3y` is 2·x³·y.
    Shorthand,
    /// Integers have 32 bits and divide with a remainder, and `2/3` is one number.
    MachineIntegers,
    /// A polynomial's name is known only in the ring in which it was given.
    NamesPerRing,
    /// A function needs no brackets.
    BareCalls,
    SquareCalls,
    /// A name needs no ring to be a variable.
    Symbolic,
    /// A value that a name gets later reaches into the formulas that hold the name.
    LateValues,
    /// `+` joins two lists.
    JoinedLists,
    /// `2x` binds more tightly than `/` and `^`, and `//` divides.
    TightCoefficients,
    /// In a list, a space parts two members.
    SpacedLists,
    /// `:=` keeps a formula, to be worked out at each use.
    DelayedValues,
    /// `^` between integers is no power.
    CaretIsXor,
}

/// `None` leaves the matter to the machine.
pub type StatementHook = for<'a> fn(&mut Machine<'a>, Statement<'a>) -> Option<Evaluated<()>>;
pub type CallHook = for<'a> fn(&mut Machine<'a>, &Call<'a>) -> Option<Evaluated<Value<'a>>>;
/// Reads `field[…]`, from the field and what the brackets hold.
pub type RingHook = for<'a> fn(&mut Machine<'a>, &'a str, &'a str) -> Evaluated<Value<'a>>;

pub struct Dialect {
    pub name: &'static str,
    pub recognises: fn(&str) -> bool,
    /// What opens each kind of comment, and what closes it.
    pub comments: &'static [(&'static str, &'static str)],
    /// What starts a line of input in a transcript, and what a line of output. `0` is any number.
    pub prompts: [&'static [&'static str]; 2],
    /// The characters that end a statement.
    pub ends: &'static str,
    pub assigns: &'static str,
    /// Whether its order is lex where none is named, and not grevlex.
    pub is_lex: bool,
    pub first_index: i64,
    pub habits: &'static [Habit],
    /// Each kind of function, with its names between spaces.
    pub functions: &'static [(Builtin, &'static str)],
    pub statement: StatementHook,
    pub call: CallHook,
    pub bracket_ring: Option<RingHook>,
    /// How variables that nothing lists are put in order.
    pub sorting: fn(&mut [String]),
}

impl Dialect {
    pub const PLAIN: Self = Self {
        name: "",
        recognises: |_| false,
        comments: &[],
        prompts: [&[], &[]],
        ends: ";",
        assigns: "=",
        is_lex: false,
        first_index: 1,
        habits: &[],
        functions: &[],
        statement: |_, _| None,
        call: |_, _| None,
        bracket_ring: None,
        sorting: crate::read::names::sort_naturally,
    };

    pub fn has(&self, habit: Habit) -> bool {
        self.habits.contains(&habit)
    }

    pub fn ends_with_line(&self) -> bool {
        self.ends.contains('\n')
    }
}
