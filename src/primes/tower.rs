//! Equations that each bring in one new variable.

use crate::poly::Poly;

/// One equation, as a polynomial in its own variable.
pub(super) struct Storey {
    pub variable: usize,
    pub degree: u32,
    pub leading_coefficient: Poly,
}

/// For each equation a variable of low degree that occurs in none of those listed later, if no leading
/// coefficient involves any of them. Over the other variables, the equations are then a lex basis.
pub(super) fn tower(equations: &[Poly]) -> Option<Vec<Storey>> {
    let mut rest = Vec::from_iter(equations.iter().map(|f| (f, f.degrees())));
    let mut tower = Vec::new();
    while let Some((first, _)) = rest.first() {
        let private = |variable: usize| {
            let mut owners = (0..rest.len()).filter(|&index| rest[index].1[variable] > 0);
            let owner = owners.next().filter(|_| owners.next().is_none())?;
            Some((rest[owner].1[variable], variable, owner))
        };
        let (degree, variable, owner) = (0..first.variables()).filter_map(private).min()?;
        let leading_coefficient =
            rest.swap_remove(owner).0.coefficients_in(variable).swap_remove(0).1;
        tower.push(Storey { variable, degree, leading_coefficient });
    }
    let is_in_base = |f: &Poly| tower.iter().all(|storey| f.degree_in(storey.variable) == 0);
    tower.iter().all(|storey| is_in_base(&storey.leading_coefficient)).then_some(tower)
}
