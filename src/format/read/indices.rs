//! Indices that a script computes: `x(n - 1)`, `x_n`, `x_(n, 1)`.

use std::borrow::Cow;

use super::context::Value;
use super::dialect::Dialect;
use super::expression::Expressions;
use super::limits::NAME_BYTES;
use super::variables;
use crate::flint::Integer;

impl<'t> Expressions<'_, 't> {
    /// Takes a word with its indices, and spells it as [`variables::name`] does.
    pub fn indexed_name(&mut self) -> Cow<'t, str> {
        let dialect = self.tokens.dialect;
        if self.names.contains_key(self.tokens.current.text) {
            return Cow::Borrowed(self.tokens.advance().text);
        }
        let mut name = variables::name(self.tokens);
        if dialect == Dialect::Macaulay2
            && let Some((stem, index)) = name.rsplit_once('_')
            && let Some(Value::Integer { value, .. }) = self.names.get(index)
        {
            return Cow::Owned(format!("{stem}_{value}"));
        }
        while name.len() <= NAME_BYTES
            && (dialect == Dialect::Singular || (dialect.is_script() && name.ends_with('_')))
            && let Some(indices) = self.computed_indices()
        {
            let spelled = match &indices[..] {
                [index] if name.ends_with('_') => index.clone(),
                _ => format!("({})", indices.join(",")),
            };
            name.to_mut().push_str(&spelled);
        }
        name
    }

    /// Takes a bracket only if it holds natural numbers.
    fn computed_indices(&mut self) -> Option<Vec<String>> {
        if !self.tokens.current.is('(') {
            return None;
        }
        let before = self.tokens.clone();
        let mut indices = Vec::new();
        while indices.is_empty() || self.tokens.current.is(',') {
            let index = self.in_integers(|inner| inner.nested());
            match index.ok().as_ref().and_then(Integer::to_u64) {
                Some(index) => indices.push(index.to_string()),
                None => break,
            }
            if self.tokens.eat(')') {
                return Some(indices);
            }
        }
        *self.tokens = before;
        None
    }
}
