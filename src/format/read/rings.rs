//! Ring descriptions such as `ZZ/12[x, y]` or `QQ(t)[x]/(x^2 - t)`, and the caller's choice of ring.

use super::context::{Context, Value};
use super::declared::Declared;
use super::dialect::Dialect;
use super::expression::{self, Expressions, placed};
use super::pieces::whole;
use super::problem::{Parsed, Problem};
use super::tokens::{Kind, Token, Tokens};
use crate::error::Result;
use crate::flint::Integer;
use crate::format::{Base, Coefficients, Fraction, MAX_RANK, NamedRing};

const INTEGERS: &[&str] = &["ZZ", "Z", "ℤ"];
const RATIONALS: &[&str] = &["QQ", "Q", "ℚ"];
const FINITE_FIELD: &[&str] = &["GF", "FF", "𝔽"];

/// Whether a ring line starts here, and not a polynomial in a variable such as `Q`.
pub(super) fn starts_here(tokens: &Tokens<'_>) -> bool {
    let mut line = tokens.clone().skip_while(|token| token.is('('));
    let names_coefficients =
        |word| [INTEGERS, RATIONALS, FINITE_FIELD].iter().any(|names| names.contains(&word));
    let mut depth = 0;
    let is_first_item = |token: &Token<'_>| {
        let is_inside = depth > 0;
        depth += token.nesting();
        is_inside || !token.is(',') && (!token.starts_line || token.is('['))
    };
    line.next().is_some_and(|first| names_coefficients(first.text))
        && line.take_while(is_first_item).any(|token| token.is('['))
}

/// Takes `ZZ`, `QQ`, `GF(q)` or `ZZ/n`, which may stand in brackets.
pub(super) fn named_coefficients(
    tokens: &mut Tokens<'_>,
    context: &mut Context,
) -> Parsed<Coefficients> {
    let is_bracketed = tokens.eat('(');
    let coefficients =
        if let Some(Value::Coefficients(named)) = context.names.get(tokens.current.text) {
            tokens.advance();
            named.clone()
        } else if tokens.eat_word(RATIONALS) {
            Base::Rationals.into()
        } else if tokens.eat_word(FINITE_FIELD) {
            finite_field(tokens, context)?
        } else if !tokens.eat_word(INTEGERS) {
            return Err(tokens.expected("the coefficients ZZ, ZZ/n, QQ or GF(q)"));
        } else if tokens.eat('/') {
            let modulus = modulus(tokens, context)?;
            tokens.eat_word(INTEGERS);
            modulus.into()
        } else {
            Base::Integers.into()
        };
    if is_bracketed {
        tokens.expect(')')?;
    }
    Ok(coefficients)
}

/// Takes what follows `GF`: `8`, `(8)`, `(2, 3)`, `(8, w)` or `(8, Variable => w)`.
fn finite_field(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Coefficients> {
    let start = tokens.current;
    let Some(mut inside) = tokens.take_bracket("(") else {
        return placed(
            start,
            Coefficients::finite_field(expression::integer_factor(tokens, context)?, None),
        );
    };
    let mut size = expression::integer(&mut inside, context)?;
    if inside.current.is(',') && inside.peek().kind == Kind::Number {
        inside.advance();
        size = power(&size, &expression::integer(&mut inside, context)?, start.offset, context)?;
    }
    let mut name = Declared::default();
    if inside.eat(',') {
        if inside.peek().text == "=>" && inside.eat_word(&["Variable"]) {
            inside.advance();
        }
        name.entry(&mut inside, context)?;
    }
    inside.expect_end()?;
    placed(start, Coefficients::finite_field(size, name.names.first().map(String::as_str)))
}

/// A power within the limits on integers. It is refused at `offset`.
pub(super) fn power(
    base: &Integer,
    exponent: &Integer,
    offset: usize,
    context: &mut Context,
) -> Parsed<Integer> {
    let power = format!("({base})^({exponent})");
    expression::integer(&mut Tokens::new(&power, Dialect::Native), context)
        .map_err(|problem| Problem::at(offset, problem.message))
}

/// Takes coefficients with their extension: `QQ(s, t)`, or `QQ[a]/(a^2 + 1)`. That is a quotient ring, and is
/// left, unless variables follow it or it `is_alone`.
pub(super) fn coefficients(
    tokens: &mut Tokens<'_>,
    context: &mut Context,
    is_alone: bool,
) -> Parsed<Coefficients> {
    let mut ahead = tokens.clone();
    if let Some(mut inside) = ahead.take_bracket("(") {
        *tokens = ahead;
        let coefficients = coefficients(&mut inside, context, true)?;
        return inside.expect_end().map(|()| coefficients);
    }
    let mut coefficients = named_coefficients(tokens, context)?;
    loop {
        let (start, mut ahead) = (tokens.current, tokens.clone());
        let extended = if tokens.eat('(') {
            let names = Declared::list(tokens, context)?;
            tokens.expect(')')?;
            coefficients.with_parameters(names)
        } else if ahead.take_bracket("[").is_some()
            && ahead.eat('/')
            && ahead.take_bracket("(").is_some()
            && (is_alone || ahead.current.is('[') && !ahead.current.starts_line)
        {
            let ring = NamedRing::new(coefficients, bracketed_variables(tokens, context)?);
            let relations = relations(tokens, &ring, context)?;
            root_of(ring, &relations)
        } else {
            return Ok(coefficients);
        };
        coefficients = placed(start, extended)?;
    }
}

/// The quotient of a ring in one variable by one polynomial, as coefficients.
pub(super) fn root_of(ring: NamedRing, relations: &[Fraction]) -> Result<Coefficients, String> {
    match (&ring.variables[..], relations) {
        ([name], [minimal]) => ring.coefficients.with_root(name.clone(), &minimal.numerator),
        _ => Err("coefficients take one root with one minimal polynomial; make the others variables of a quotient ring".into()),
    }
}

/// Takes `/(f, g)`, if it is there.
fn relations(
    tokens: &mut Tokens<'_>,
    ring: &NamedRing,
    context: &mut Context,
) -> Parsed<Vec<Fraction>> {
    if !tokens.eat('/') {
        return Ok(Vec::new());
    }
    tokens.eat_word(&["ideal"]);
    let mut inside =
        tokens.take_bracket("(<").ok_or_else(|| tokens.expected("relations in brackets"))?;
    let relations = Expressions::new(&mut inside, ring, context).list()?;
    inside.expect_end().map(|()| relations)
}

/// Takes the number after `^`.
pub(super) fn rank(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<usize> {
    let start = tokens.current;
    let rank = expression::integer_factor(tokens, context)?;
    placed(start, checked_rank(rank.to_u64().unwrap_or(0)))
}

pub(crate) fn checked_rank(rank: u64) -> Result<usize, String> {
    match usize::try_from(rank) {
        Ok(rank @ 1..=MAX_RANK) => Ok(rank),
        _ => Err(format!("the rank must lie between 1 and {MAX_RANK}")),
    }
}

/// Takes the `n` of `ZZ/n`.
pub(super) fn modulus(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Base> {
    let start = tokens.current;
    let modulus = expression::integer_factor(tokens, context)?;
    Base::integers_mod(modulus).map_err(|message| start.problem(message))
}

/// Takes `[x, y]`.
pub(super) fn bracketed_variables(
    tokens: &mut Tokens<'_>,
    context: &mut Context,
) -> Parsed<Vec<String>> {
    tokens.expect('[')?;
    let variables = Declared::list(tokens, context)?;
    if tokens.eat(']') {
        return Ok(variables);
    }
    Err(tokens.expected(if tokens.current.kind == Kind::Word {
        "`,` or `]`"
    } else {
        "a variable or `]`"
    }))
}

/// What the caller has said about the ring. It replaces what the input says.
#[derive(Debug, Default)]
pub(crate) struct RingChoice {
    pub coefficients: Option<Coefficients>,
    /// The whole ring, if variables are named too.
    pub ring: Option<NamedRing>,
    pub rank: Option<usize>,
}

impl RingChoice {
    /// Reads the like of `QQ`, `QQ[x, y]` or `QQ[x, y]/(x*y)^2`.
    pub fn parse(description: &str) -> Result<Self> {
        whole(description, |tokens, context| {
            let coefficients = coefficients(tokens, context, false)?;
            if !tokens.at_end() && !tokens.current.is('^') {
                let (ring, rank) =
                    Self::default().after_coefficients(coefficients.clone(), tokens, context)?;
                return Ok(Self { coefficients: Some(coefficients), ring: Some(ring), rank });
            }
            let rank = tokens.eat('^').then(|| rank(tokens, context)).transpose()?;
            Ok(Self { coefficients: Some(coefficients), ring: None, rank })
        })
    }

    /// Takes the variables, the relations and the rank of a ring line. Only a rank lets it lack variables.
    pub(super) fn after_coefficients(
        &self,
        coefficients: Coefficients,
        tokens: &mut Tokens<'_>,
        context: &mut Context,
    ) -> Parsed<(NamedRing, Option<usize>)> {
        let start = tokens.current;
        let variables =
            if start.is('^') { Vec::new() } else { bracketed_variables(tokens, context)? };
        let own = placed(start, NamedRing::checked(coefficients, variables))?;
        let mut ring = self.apply(own.coefficients.clone(), own.variables.clone());
        if self.ring.is_some() {
            relations(tokens, &own, context)?;
        } else {
            let relations = relations(tokens, &ring, context)?;
            ring = ring.modulo(relations);
        }
        let rank = tokens.eat('^').then(|| rank(tokens, context)).transpose()?;
        Ok((ring, self.rank.or(rank)))
    }

    pub fn apply(&self, coefficients: Coefficients, variables: Vec<String>) -> NamedRing {
        let own = || NamedRing::new(self.coefficients.clone().unwrap_or(coefficients), variables);
        self.ring.clone().unwrap_or_else(own)
    }
}
