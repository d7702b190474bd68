//! Monomial orders as users name them.

use std::fmt::{self, Display};
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::poly::Order;

/// The largest weight of a variable.
const MAX_WEIGHT: u32 = 1 << 20;

/// A monomial order. In each, the ring's first variable is the largest.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MonomialOrder {
    /// Degree reverse lexicographic.
    #[default]
    Degrevlex,
    /// Lexicographic.
    Lex,
    /// Any other, as a basis reports it. Only a [`BlockOrder`] can ask for one.
    Blocks,
}

/// A product of orders on consecutive variables. The first block in which two monomials differ decides.
///
/// It parses from a list such as `weighted(2, 3), lex(1), degrevlex`, or Singular's `wp(2, 3), lp(1), dp`.
/// A last block without a size takes the remaining variables.
///
/// ```
/// use primdecz::BlockOrder;
///
/// let order = BlockOrder::new().weighted([2, 3]).lex(1).degrevlex(4);
/// assert_eq!(order, "wp(2, 3), lp(1), dp(4)".parse()?);
/// assert_eq!(order.to_string(), "weighted(2, 3), lex(1), degrevlex(4)");
/// # Ok::<(), primdecz::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct BlockOrder(Vec<Block>);

/// A size of `None` stands for all variables that are left.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
enum Block {
    Degrevlex(Option<usize>),
    Lex(Option<usize>),
    Weighted(Vec<u32>),
}

impl BlockOrder {
    /// An order with no blocks yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Appends a block that orders the next `size` variables by degrevlex.
    #[must_use]
    pub fn degrevlex(self, size: usize) -> Self {
        self.then(Block::Degrevlex(Some(size)))
    }

    /// Appends a block that orders the next `size` variables by lex.
    #[must_use]
    pub fn lex(self, size: usize) -> Self {
        self.then(Block::Lex(Some(size)))
    }

    /// Appends a block that orders the next variables by their degree under these positive weights, and
    /// breaks ties as degrevlex does.
    #[must_use]
    pub fn weighted(self, weights: impl IntoIterator<Item = u32>) -> Self {
        self.then(Block::Weighted(weights.into_iter().collect()))
    }

    fn then(mut self, block: Block) -> Self {
        self.0.push(block);
        self
    }

    /// The blocks in a system's words for degrevlex, lex and weights, where `#` stands for the numbers.
    pub(super) fn spelt(&self, words: [&str; 3]) -> String {
        let spell = |block: &Block| {
            let (word, numbers) = match block {
                Block::Degrevlex(size) => {
                    (words[0], Vec::from_iter(size.iter().map(usize::to_string)))
                }
                Block::Lex(size) => (words[1], size.iter().map(usize::to_string).collect()),
                Block::Weighted(weights) => {
                    (words[2], weights.iter().map(u32::to_string).collect())
                }
            };
            word.replace('#', &numbers.join(", ")).replace("()", "")
        };
        Vec::from_iter(self.0.iter().map(spell)).join(", ")
    }

    /// The order on a ring, if its blocks cover just the ring's variables.
    pub(crate) fn on(&self, variables: usize) -> Result<RingOrder> {
        let (mut blocks, mut weights, mut named) = (Vec::new(), Vec::new(), Self::new());
        let misfit = || {
            Error::input(format!("the order `{self}` does not fit a ring of {variables} variables"))
        };
        for block in &self.0 {
            let (start, left) = (weights.len(), variables - weights.len());
            let (size, block) = match block {
                Block::Degrevlex(size) => {
                    (size.unwrap_or(left), Block::Degrevlex(size.or(Some(left))))
                }
                Block::Lex(size) => (size.unwrap_or(left), Block::Lex(size.or(Some(left)))),
                Block::Weighted(own) => (own.len(), block.clone()),
            };
            if size > left {
                return Err(misfit());
            }
            match &block {
                Block::Lex(_) => {
                    blocks.extend((start..start + size).map(|variable| vec![variable]))
                }
                _ => blocks.push((start..start + size).collect()),
            }
            match &block {
                Block::Weighted(own) => weights.extend(own),
                _ => weights.resize(start + size, 1),
            }
            named.0.extend((size > 0 || variables == 0 && named.0.is_empty()).then_some(block));
        }
        if weights.iter().any(|weight| !(1..=MAX_WEIGHT).contains(weight)) {
            return Err(Error::input(format!("a weight lies between 1 and {MAX_WEIGHT}")));
        }
        if weights.len() < variables {
            return Err(misfit());
        }
        Ok(RingOrder { named, engine: Order::blocks(blocks).with_weights(&weights) })
    }
}

impl TryFrom<MonomialOrder> for BlockOrder {
    type Error = Error;

    fn try_from(order: MonomialOrder) -> Result<Self> {
        match order {
            MonomialOrder::Degrevlex => Ok(Self(vec![Block::Degrevlex(None)])),
            MonomialOrder::Lex => Ok(Self(vec![Block::Lex(None)])),
            MonomialOrder::Blocks => Err(Error::input("give the blocks as a `BlockOrder`")),
        }
    }
}

impl FromStr for BlockOrder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refusal = || {
            let forms = "degrevlex, lex, weighted(2, 3, 1), or blocks such as lex(2), degrevlex(3)";
            Error::input(format!("`{text}` is no order; an order is {forms}"))
        };
        let compact = text.replace(char::is_whitespace, "");
        let list =
            compact.strip_prefix('(').and_then(|list| list.strip_suffix(')')).unwrap_or(&compact);
        let mut order = Self::new();
        for (index, part) in list.split_inclusive(')').enumerate() {
            let part =
                if index == 0 { part } else { part.strip_prefix(',').ok_or_else(refusal)? };
            let (name, numbers) = match part.strip_suffix(')').and_then(|part| part.split_once('('))
            {
                Some((name, list)) => (name, list.split(',').map(str::parse).collect()),
                None => (part, Ok(Vec::<u32>::new())),
            };
            let numbers = numbers.map_err(|_| refusal())?;
            let size = numbers.first().map(|&size| size as usize);
            order.0.push(match (name, numbers.len()) {
                ("degrevlex" | "grevlex" | "dp", 0 | 1) => Block::Degrevlex(size),
                ("lex" | "lp", 0 | 1) => Block::Lex(size),
                ("weighted" | "wdegrevlex" | "wp", 1..) => Block::Weighted(numbers),
                _ => return Err(refusal()),
            });
        }
        if order.0.is_empty() { Err(refusal()) } else { Ok(order) }
    }
}

impl Display for BlockOrder {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.spelt(["degrevlex(#)", "lex(#)", "weighted(#)"]))
    }
}

/// An order on the variables of a ring.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct RingOrder {
    /// With the size of every block.
    pub named: BlockOrder,
    pub engine: Order,
}

impl RingOrder {
    pub fn kind(&self) -> MonomialOrder {
        match self.named.0[..] {
            [] | [Block::Degrevlex(_)] => MonomialOrder::Degrevlex,
            [Block::Lex(_)] => MonomialOrder::Lex,
            _ => MonomialOrder::Blocks,
        }
    }
}
