//! The functions that mean the same in every program, under each one's own names.

use super::conclusion::Rank;
use super::declaration::Declaration;
use super::dialect::Habit;
use super::formulas::Node;
use super::machine::Machine;
use super::slices::{is_name, split, unquoted};
use super::value::{Evaluated, Formula, Ideal, Refusal, Value};
use crate::math::algebra::Integer;
use crate::read::names::{function_message, is_function};
use crate::read::source::quote;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Builtin {
    Ideal,
    /// It asks for a Gröbner basis.
    Basis,
    /// Its result is its first argument, as a polynomial or as a list.
    Same,
    /// Its result generates the ideal that its first argument does.
    Rewrite,
    Fraction,
    Equation,
    Join,
    Derivative,
    /// It changes nothing, and its result is not worked out.
    Query,
    /// It changes what names mean, in a way that the dialect's hook follows.
    Special,
}

/// The queries that several programs have.
const QUERIES: &str = "print println printf display show size length len dim dimension degree deg factor gcd lcm \
    jacobian latex reduce eliminate radical quotient saturate intersect resultant discriminant det rank \
    type str string time help solve plot coeffs coefficients range quit exit";

pub struct Call<'a> {
    pub name: &'a str,
    /// What stands before the dot of a method.
    pub receiver: Option<Value<'a>>,
    pub arguments: Vec<&'a str>,
    pub whole: &'a str,
}

pub fn is_among(names: &str, name: &str) -> bool {
    !name.is_empty() && names.contains(name) && names.split(' ').any(|known| known == name)
}

impl<'a> Machine<'a> {
    pub fn builtin(&self, name: &str) -> Option<Builtin> {
        let own = self.dialect.functions.iter().find(|(_, names)| is_among(names, name));
        own.map(|(kind, _)| *kind)
            .or(is_among("diff derivative Derivative deriv", name).then_some(Builtin::Derivative))
            .or(is_among(QUERIES, name).then_some(Builtin::Query))
    }

    pub fn not_run(&self, text: &str) -> Refusal {
        let message = format!(
            "Staircase does not run {}. Write out the polynomials that it gives.",
            quote(text)
        );
        self.script.refusal(text, message).of_command()
    }

    /// The parts between commas. Angle brackets keep theirs.
    fn arguments(&self, held: &'a str) -> Vec<&'a str> {
        let (mut arguments, mut open) = (Vec::new(), None);
        for part in split(held, ',').into_iter().flat_map(|part| split(part, ';')) {
            open = open.or(part
                .trim_start_matches("ideal")
                .trim_start()
                .starts_with('<')
                .then_some(part));
            if open.is_none() || part.ends_with('>') {
                arguments.push(open.take().map_or(part, |first| self.script.between(first, part)));
            }
        }
        arguments.extend(open);
        arguments
    }

    pub fn call(
        &mut self,
        name: &'a str,
        receiver: Option<Value<'a>>,
        held: &'a str,
        whole: &'a str,
    ) -> Evaluated<Value<'a>> {
        self.spend(held.len() / 16, whole)?;
        let call = Call { name, receiver, arguments: self.arguments(held), whole };
        if let Some(value) = (self.dialect.call)(self, &call) {
            return value;
        } else if let (Some(Value::Ring(ring)), Ok(index)) = (&call.receiver, name.parse::<i64>()) {
            let (variables, index) =
                (self.variables_of(*ring, whole)?, self.number(Integer::from(index).into(), name));
            return self.member(&variables, &Value::Formula(index), whole);
        }
        match (self.builtin(name), &call.arguments[..]) {
            (Some(Builtin::Ideal), arguments) => {
                let mut values = arguments
                    .iter()
                    .map(|text| self.value(text.trim_start_matches('*')))
                    .collect::<Evaluated<Vec<_>>>()?;
                values.splice(0..0, call.receiver);
                let ring =
                    if let Some(&Value::Ring(ring)) = values.first() { Some(ring) } else { None };
                values.drain(..usize::from(ring.is_some()));
                self.ideal(&Value::list(values), ring, whole)
            }
            (Some(Builtin::Basis), arguments) => {
                let (subject, others) = self.subject(&call)?;
                if let Some(extra) = others.first() {
                    let message = format!(
                        "Staircase does not know what this argument of {} does. Leave it out to go on.",
                        quote(name)
                    );
                    return Err(self.script.refusal(extra, message));
                }
                let ideal = self.gathered(&subject, arguments.first().unwrap_or(&whole))?;
                Ok(self.ask(ideal, &call))
            }
            (Some(Builtin::Same), _) => match self.subject(&call)? {
                (Value::Formula(formula), []) => {
                    Ok(Value::Formula(Formula { integer: None, ..formula }))
                }
                (value, []) => Ok(value),
                _ => Err(self.not_run(name)),
            },
            (Some(Builtin::Rewrite), _) => match self.subject(&call)?.0 {
                Value::Ideal(ideal) => Ok(Value::Ideal(Ideal { is_rewritten: true, ..ideal })),
                _ => Err(self.not_run(name)),
            },
            (Some(Builtin::Fraction), &[only]) if call.receiver.is_none() => {
                self.value(unquoted(only))
            }
            (Some(Builtin::Fraction), &[above, below]) => {
                let (a, b) = (self.value(above)?, self.value(below)?);
                self.quotient(&a, &b, below, whole)
            }
            (Some(Builtin::Equation), &[left, right]) => {
                let (a, b) = (self.value(left)?, self.value(right)?);
                self.difference(a, &b, whole)
            }
            (Some(Builtin::Derivative), _) => {
                let (first, &[second]) = self.subject(&call)? else {
                    return Err(self.not_run(name));
                };
                let mut parts = [first, self.value(second)?];
                // Macaulay2 names the variable first.
                parts.rotate_left(usize::from(self.dialect.has(Habit::BareCalls)));
                let [Value::Formula(f), Value::Formula(by)] = parts else {
                    return Err(self.not_run(name));
                };
                let ring = self.common_ring(f.ring, by.ring, whole)?;
                let node =
                    self.formulas.add(Node::Derivative([f.node, by.node]), self.script.span(whole));
                Ok(Value::Formula(Formula { node, ring, integer: None }))
            }
            (Some(Builtin::Join), lists) if call.receiver.is_none() => {
                let lists =
                    lists.iter().map(|text| self.value(text)).collect::<Evaluated<Vec<_>>>()?;
                self.joined(&lists, whole)
            }
            (_, arguments) if is_function(name) && !arguments.is_empty() => {
                Err(self.script.refusal(name, function_message(name)))
            }
            (_, arguments) => {
                // A basis may be asked for inside.
                arguments
                    .iter()
                    .filter(|text| !is_name(text))
                    .for_each(|text| drop(self.value(text)));
                Err(self.not_run(name))
            }
        }
    }

    /// What a function is about, be it the receiver or the first argument, and the other arguments.
    pub fn subject<'c>(&mut self, call: &'c Call<'a>) -> Evaluated<(Value<'a>, &'c [&'a str])> {
        match (&call.receiver, &call.arguments[..]) {
            (Some(receiver), others) => Ok((receiver.clone(), others)),
            (None, [first, others @ ..]) => Ok((self.value(first)?, others)),
            (None, []) => Err(self.script.refusal(call.whole, "The polynomials are missing here.")),
        }
    }

    /// A value with round brackets after it.
    pub fn applied(
        &mut self,
        value: &Value<'a>,
        held: &'a str,
        whole: &'a str,
    ) -> Evaluated<Value<'a>> {
        match *value {
            Value::Ring(ring) => {
                let inner = self.value(unquoted(held))?;
                self.converted(&inner, ring, whole)
            }
            _ => Err(self.not_run(whole)),
        }
    }

    /// A polynomial or an ideal, carried into another ring by the names of its variables.
    pub fn converted(
        &mut self,
        value: &Value<'a>,
        ring: usize,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        let ideal = self.gathered(value, text)?;
        let ideal = self.moved(ideal, ring, text)?;
        Ok(match *value {
            Value::Formula(Formula { node, .. }) => {
                Value::Formula(Formula { node, ring: Some(ring), integer: None })
            }
            _ => Value::Ideal(ideal),
        })
    }

    pub fn ideal(
        &mut self,
        list: &Value<'a>,
        ring: Option<usize>,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        let ideal = self.gathered(list, text)?;
        let ideal = match ring.or(ideal.ring).or(self.current) {
            Some(ring) => self.moved(ideal, ring, text)?,
            None => ideal,
        };
        self.newest = Some(ideal.clone());
        Ok(Value::Ideal(ideal))
    }

    /// Notes that the script asks for this ideal's basis, and gives what stands for that.
    pub fn ask(&mut self, ideal: Ideal, call: &Call<'a>) -> Value<'a> {
        let subject = if call.receiver.is_some() {
            call.whole.split('.').next()
        } else {
            call.arguments.first().copied()
        };
        self.offer(Rank::Asked, subject.filter(|text| is_name(text)), Ok(ideal.clone()));
        Value::Ideal(Ideal { is_rewritten: true, ..ideal })
    }

    /// Asks for the basis of a list, in a ring whose variables are those named, if any are.
    pub fn ask_in(
        &mut self,
        call: &Call<'a>,
        list: &'a str,
        names: &[&'a str],
        mut ring: Declaration,
    ) -> Evaluated<Value<'a>> {
        let value = self.value(list)?;
        let ideal = self.gathered(&value, list)?;
        if !names.is_empty() {
            ring.variables = Ok(Some(self.names(names)?));
        }
        let ideal = self.within(ideal, ring, list)?;
        Ok(self.ask(ideal, call))
    }

    /// Equations that are to be solved are a system too, though their solutions are not worked out.
    pub fn solved(&mut self, list: &'a str, whole: &str) -> Evaluated<Value<'a>> {
        let ideal = self.value(list).and_then(|value| self.gathered(&value, list));
        self.offer(Rank::List, None, ideal);
        Err(self.not_run(whole))
    }

    /// An ideal's generators as a list, if they are known.
    pub fn listed(&self, ideal: &Ideal) -> Value<'a> {
        let member =
            |&node: &usize| Value::Formula(Formula { node, ring: ideal.ring, integer: None });
        if ideal.is_rewritten {
            Value::Ideal(ideal.clone())
        } else {
            Value::list(ideal.nodes.iter().map(member).collect())
        }
    }

    /// The names of the variables that these expressions list.
    pub fn names(&mut self, texts: &[&'a str]) -> Evaluated<Vec<String>> {
        let mut names = Vec::new();
        for text in texts {
            let value = self.value(text.trim_start_matches('*'))?;
            for &node in self.gathered(&value, text)?.nodes.iter() {
                let unfit = || {
                    self.script
                        .refusal(text, format!("{} cannot be read as variables.", quote(text)))
                };
                names.push(self.formulas.name(node).ok_or_else(unfit)?.into());
            }
        }
        Ok(names)
    }
}
