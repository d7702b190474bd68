//! The Greek letters that serve as names of variables.

/// Each letter's name, as LaTeX spells it, and the letter.
#[rustfmt::skip]
pub(super) const GREEK: [(&str, &str); 23] = [
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("epsilon", "ε"), ("zeta", "ζ"),
    ("eta", "η"), ("theta", "θ"), ("iota", "ι"), ("kappa", "κ"), ("lambda", "λ"), ("mu", "μ"),
    ("nu", "ν"), ("xi", "ξ"), ("pi", "π"), ("rho", "ρ"), ("sigma", "σ"), ("tau", "τ"),
    ("upsilon", "υ"), ("phi", "φ"), ("chi", "χ"), ("psi", "ψ"), ("omega", "ω"),
];

pub(super) fn is_greek(name: &str) -> bool {
    GREEK.iter().any(|&(word, _)| word == name)
}
