//! These methods evaluate the functions that mean the same in every program, whatever their names.

use super::declaration::Declaration;
use super::dialect::Habit;
use super::formulas::Node;
use super::machine::{Machine, Rank, reading_cost};
use super::slices::{is_among, is_name, split, unquoted};
use super::value::{Evaluated, Ideal, Refusal, Value};
use crate::math::algebra::Integer;
use crate::read::names::{function_message, is_function};
use crate::read::source::quote;

/// A `Builtin` is a kind of function that the machine knows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Builtin {
    /// It returns the ideal that its arguments generate.
    Ideal,
    /// It asks for a Gröbner basis.
    Basis,
    /// Its result is its first argument, as a polynomial or as a list.
    Same,
    /// Its result generates the same ideal as its first argument.
    Rewrite,
    /// It makes a number from one argument, or from a numerator and a denominator.
    Fraction,
    /// It makes an equation from its two sides.
    Equation,
    /// It concatenates lists.
    Join,
    Derivative,
    /// It changes nothing, and its result is not worked out.
    Query,
    /// It changes what names mean, in a way that the dialect's hook follows.
    Special,
}

const DERIVATIVES: &str = "diff derivative Derivative deriv";
/// Several programs have these queries.
const QUERIES: &str = "print println printf display show size length len dim dimension degree deg factor gcd lcm \
    jacobian latex reduce eliminate radical quotient saturate intersect resultant discriminant det rank \
    type str string time help solve plot coeffs coefficients range quit exit";

/// A `Call` is a call of a function or a method, whose arguments have not been evaluated.
pub struct Call<'a> {
    pub name: &'a str,
    /// This is the value before the dot of a method.
    pub receiver: Option<Value<'a>>,
    pub arguments: Vec<&'a str>,
    pub whole: &'a str,
}

/// Removes the first value if it is a ring, as in `ideal(R, [f, g])`, and returns that ring.
pub fn take_leading_ring(values: &mut Vec<Value>) -> Option<usize> {
    let Some(&Value::Ring(ring)) = values.first() else { return None };
    values.remove(0);
    Some(ring)
}

impl<'a> Machine<'a> {
    /// Returns the kind of function that has this name in the dialect.
    pub fn builtin(&self, name: &str) -> Option<Builtin> {
        for &(kind, names) in self.dialect.functions {
            if is_among(names, name) {
                return Some(kind);
            }
        }
        if is_among(DERIVATIVES, name) {
            return Some(Builtin::Derivative);
        }
        is_among(QUERIES, name).then_some(Builtin::Query)
    }

    /// Returns the refusal of a command whose result Staircase does not work out.
    pub fn not_run(&self, text: &str) -> Refusal {
        let message = format!(
            "Staircase does not run {}. Write out the polynomials that it gives.",
            quote(text)
        );
        self.script.refusal(text, message).of_command()
    }

    /// Splits the text at its commas and semicolons. An ideal in angle brackets stays one argument.
    fn split_arguments(&self, text: &'a str) -> Vec<&'a str> {
        let mut arguments = Vec::new();
        let mut ideal_start = None;
        for part in split(text, ',').into_iter().flat_map(|part| split(part, ';')) {
            let opens_ideal = part.trim_start_matches("ideal").trim_start().starts_with('<');
            if ideal_start.is_none() && opens_ideal {
                ideal_start = Some(part);
            }
            match ideal_start {
                None => arguments.push(part),
                Some(first) if part.ends_with('>') => {
                    arguments.push(self.script.between(first, part));
                    ideal_start = None;
                }
                Some(_) => {}
            }
        }
        if let Some(unclosed) = ideal_start {
            arguments.push(unclosed);
        }
        arguments
    }

    /// Evaluates a call, given the text of its arguments. The dialect gets the first chance.
    pub fn call(
        &mut self,
        name: &'a str,
        receiver: Option<Value<'a>>,
        arguments: &'a str,
        whole: &'a str,
    ) -> Evaluated<Value<'a>> {
        self.spend(reading_cost(arguments), whole)?;
        let call = Call { name, receiver, arguments: self.split_arguments(arguments), whole };
        if let Some(value) = (self.dialect.evaluate_call)(self, &call) {
            return value;
        }
        // `R.1` is a variable of the ring `R`.
        if let Some(Value::Ring(ring)) = call.receiver
            && let Ok(index) = name.parse::<i64>()
        {
            let variables = self.variables_of(ring, whole)?;
            let index = self.number(Integer::from(index).into(), name);
            return self.member(&variables, &index, whole);
        }
        self.call_builtin(&call)
    }

    fn call_builtin(&mut self, call: &Call<'a>) -> Evaluated<Value<'a>> {
        let is_method = call.receiver.is_some();
        match (self.builtin(call.name), &call.arguments[..]) {
            (Some(Builtin::Ideal), _) => self.call_ideal(call),
            (Some(Builtin::Basis), _) => self.call_basis(call),
            (Some(Builtin::Derivative), _) => self.call_derivative(call),
            (Some(Builtin::Same), _) => match self.subject(call)? {
                (value, []) => Ok(value.forget_integer()),
                _ => Err(self.not_run(call.name)),
            },
            (Some(Builtin::Rewrite), _) => match self.subject(call)? {
                (Value::Ideal(ideal), _) => Ok(Value::Ideal(Ideal { is_rewritten: true, ..ideal })),
                _ => Err(self.not_run(call.name)),
            },
            (Some(Builtin::Fraction), &[only]) if !is_method => self.evaluate(unquoted(only)),
            (Some(Builtin::Fraction), &[numerator_text, denominator_text]) => {
                let numerator = self.evaluate(numerator_text)?;
                let denominator = self.evaluate(denominator_text)?;
                self.quotient(&numerator, &denominator, denominator_text, call.whole)
            }
            (Some(Builtin::Equation), &[left, right]) => {
                let left = self.evaluate(left)?;
                let right = self.evaluate(right)?;
                self.difference(left, &right, call.whole)
            }
            (Some(Builtin::Join), lists) if !is_method => {
                let lists = self.evaluate_all(lists)?;
                self.join(&lists, call.whole)
            }
            _ => Err(self.refuse_call(call)),
        }
    }

    fn call_ideal(&mut self, call: &Call<'a>) -> Evaluated<Value<'a>> {
        let mut values = Vec::new();
        if let Some(receiver) = &call.receiver {
            values.push(receiver.clone());
        }
        for argument in &call.arguments {
            values.push(self.evaluate(argument.trim_start_matches('*'))?);
        }
        let ring = take_leading_ring(&mut values);
        self.ideal(&Value::list(values), ring, call.whole)
    }

    fn call_basis(&mut self, call: &Call<'a>) -> Evaluated<Value<'a>> {
        let (subject, others) = self.subject(call)?;
        if let Some(extra) = others.first() {
            let message = format!(
                "Staircase does not know what this argument of {} does. Leave it out to go on.",
                quote(call.name)
            );
            return Err(self.script.refusal(extra, message));
        }
        let subject_text = call.arguments.first().unwrap_or(&call.whole);
        let ideal = self.gather(&subject, subject_text)?;
        Ok(self.ask_for_basis(ideal, call))
    }

    fn call_derivative(&mut self, call: &Call<'a>) -> Evaluated<Value<'a>> {
        let (mut polynomial, &[second]) = self.subject(call)? else {
            return Err(self.not_run(call.name));
        };
        let mut variable = self.evaluate(second)?;
        // Macaulay2 names the variable first.
        if self.dialect.has(Habit::BareCalls) {
            std::mem::swap(&mut polynomial, &mut variable);
        }
        let Value::Formula(polynomial) = polynomial else { return Err(self.not_run(call.name)) };
        let Value::Formula(variable) = variable else { return Err(self.not_run(call.name)) };
        let ring = self.common_ring(polynomial.ring, variable.ring, call.whole)?;
        let derivative = Node::Derivative([polynomial.node, variable.node]);
        let node = self.formulas.add(derivative, self.script.span(call.whole));
        Ok(Value::polynomial(node, ring))
    }

    /// Returns the refusal of a call whose result is not worked out.
    fn refuse_call(&mut self, call: &Call<'a>) -> Refusal {
        if is_function(call.name) && !call.arguments.is_empty() {
            return self.script.refusal(call.name, function_message(call.name));
        }
        // An argument may ask for a basis, so it is evaluated for the offers that it makes.
        for argument in &call.arguments {
            if !is_name(argument) {
                drop(self.evaluate(argument));
            }
        }
        self.not_run(call.name)
    }

    /// Returns the value that a call is about, and the remaining arguments. That value is the
    /// receiver of a method, or else the first argument.
    fn subject<'c>(&mut self, call: &'c Call<'a>) -> Evaluated<(Value<'a>, &'c [&'a str])> {
        match (&call.receiver, &call.arguments[..]) {
            (Some(receiver), others) => Ok((receiver.clone(), others)),
            (None, [first, others @ ..]) => Ok((self.evaluate(first)?, others)),
            (None, []) => Err(self.script.refusal(call.whole, "The polynomials are missing here.")),
        }
    }

    /// Evaluates a value with round brackets after it. Only a ring is understood there, as in
    /// `R(f)`, which converts `f` to that ring.
    pub fn apply(
        &mut self,
        value: &Value<'a>,
        argument: &'a str,
        whole: &'a str,
    ) -> Evaluated<Value<'a>> {
        let Value::Ring(ring) = *value else { return Err(self.not_run(whole)) };
        let argument = self.evaluate(unquoted(argument))?;
        self.convert(&argument, ring, whole)
    }

    /// Carries a polynomial or an ideal into another ring, by the names of its variables.
    pub fn convert(&mut self, value: &Value<'a>, ring: usize, text: &str) -> Evaluated<Value<'a>> {
        let ideal = self.gather(value, text)?;
        let ideal = self.move_to_ring(ideal, ring, text)?;
        match value {
            Value::Formula(formula) => Ok(Value::polynomial(formula.node, Some(ring))),
            _ => Ok(Value::Ideal(ideal)),
        }
    }

    /// Makes an ideal. If no ring is given, it lies in that of its generators, or else in the
    /// current ring.
    pub fn ideal(
        &mut self,
        generators: &Value<'a>,
        ring: Option<usize>,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        let mut ideal = self.gather(generators, text)?;
        if let Some(ring) = ring.or(ideal.ring).or(self.current_ring) {
            ideal = self.move_to_ring(ideal, ring, text)?;
        }
        self.newest_ideal = Some(ideal.clone());
        Ok(Value::Ideal(ideal))
    }

    /// Records that the script asks for this ideal's basis, and returns what stands for the basis.
    pub fn ask_for_basis(&mut self, ideal: Ideal, call: &Call<'a>) -> Value<'a> {
        let subject = if call.receiver.is_some() {
            call.whole.split('.').next()
        } else {
            call.arguments.first().copied()
        };
        let name = subject.filter(|text| is_name(text));
        self.offer(Rank::Asked, name, Ok(ideal.clone()));
        Value::Ideal(Ideal { is_rewritten: true, ..ideal })
    }

    /// Asks for the basis of a list in a new ring. If `variables` are given, the ring has those.
    pub fn ask_for_basis_in(
        &mut self,
        call: &Call<'a>,
        list: &'a str,
        variables: &[&'a str],
        mut ring: Declaration,
    ) -> Evaluated<Value<'a>> {
        let ideal = self.gather_text(list)?;
        self.set_variables(&mut ring, variables)?;
        let ideal = self.move_to_new_ring(ideal, ring, list)?;
        Ok(self.ask_for_basis(ideal, call))
    }

    /// Offers the equations that a call solves as a system. Their solutions are not worked out, so
    /// it returns the refusal of the call.
    pub fn offer_equations(&mut self, list: &'a str, whole: &str) -> Refusal {
        let ideal = self.gather_text(list);
        self.offer(Rank::List, None, ideal);
        self.not_run(whole)
    }

    /// Gives a ring the variables that these expressions list, unless there are no expressions.
    pub fn set_variables(&mut self, ring: &mut Declaration, texts: &[&'a str]) -> Evaluated<()> {
        if !texts.is_empty() {
            ring.variables = Ok(Some(self.variable_names(texts)?));
        }
        Ok(())
    }

    /// Evaluates expressions that must be variables or lists of them, and returns their names.
    pub fn variable_names(&mut self, texts: &[&'a str]) -> Evaluated<Vec<String>> {
        let mut names = Vec::new();
        for text in texts {
            let value = self.evaluate(text.trim_start_matches('*'))?;
            let variables = self.gather(&value, text)?;
            for &node in variables.nodes.iter() {
                let Some(name) = self.formulas.name(node) else {
                    let message = format!("{} cannot be read as variables.", quote(text));
                    return Err(self.script.refusal(text, message));
                };
                names.push(name.into());
            }
        }
        Ok(names)
    }
}
