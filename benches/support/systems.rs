//! Standard families of equations, as input files.

fn file(ring: &str, variables: usize, generators: Vec<String>) -> String {
    let names: Vec<String> = (0..variables).map(|index| format!("x{index}")).collect();
    format!("{ring}[{}]\n{}\n", names.join(","), generators.join(",\n"))
}

pub fn cyclic(ring: &str, n: usize) -> String {
    let run = |start: usize, length: usize| {
        Vec::from_iter((start..start + length).map(|index| format!("x{}", index % n))).join("*")
    };
    let sum = |length: usize| Vec::from_iter((0..n).map(|start| run(start, length))).join("+");
    file(ring, n, (1..n).map(sum).chain([run(0, n) + "-1"]).collect())
}

/// Katsura-n, in n + 1 variables.
pub fn katsura(ring: &str, n: usize) -> String {
    let linear = (1..=n).fold("x0".to_owned(), |sum, index| format!("{sum}+2*x{index}")) + "-1";
    let quadric = |m: usize| {
        let mut terms = std::collections::BTreeMap::new();
        for shifted in 0..=2 * n {
            let (i, j) = (shifted.abs_diff(n), shifted.abs_diff(n + m));
            if j <= n {
                *terms.entry((i.min(j), i.max(j))).or_insert(0) += 1;
            }
        }
        let term = |((i, j), count): ((usize, usize), u32)| {
            if i == j { format!("{count}*x{i}^2") } else { format!("{count}*x{i}*x{j}") }
        };
        format!("{}-x{m}", Vec::from_iter(terms.into_iter().map(term)).join("+"))
    };
    file(ring, n + 1, [linear].into_iter().chain((0..n).map(quadric)).collect())
}
