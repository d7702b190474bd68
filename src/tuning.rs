//! The thresholds at which one method gives way to another. They change the time taken, and among
//! valid embedded components the one chosen; never whether a result is right.

// Polynomials.

/// Up to this many products of terms, converting to FLINT costs more than it saves.
pub(crate) const SMALL_PRODUCT: usize = 128;
/// Up to this many terms, a few steps of long division cost less than the way to FLINT.
pub(crate) const SHORT_DIVISION: usize = 12;
/// A relation of degree one whose leading coefficient is a zero divisor is substituted even if that
/// adds this many times its own terms: left in, it makes every later basis much longer.
pub(crate) const URGENT_GROWTH: usize = 30;

// Gröbner engines.

/// A matrix pays for its fixed cost from this many pairs of one degree on,
pub(crate) const MATRIX_PAIRS: usize = 4;
/// and for its dense rows from this many terms in the newest polynomials on.
pub(crate) const MATRIX_TERMS: usize = 8;
/// A polynomial under reduction is a sorted list up to this many terms,
pub(crate) const SHORT_SUM_TERMS: usize = 64;
/// this many elements that may reduce it,
pub(crate) const SHORT_SUM_REDUCERS: usize = 128;
/// and this many words for the monomials of its steps.
pub(crate) const SHORT_SUM_WORDS: usize = 1 << 11;
/// This many normal forms are worth a matrix.
pub(crate) const MATRIX_NORMAL_FORMS: usize = 16;
/// One matrix takes at most this many pairs, which bounds its memory.
pub(crate) const MAX_MATRIX_PAIRS: usize = 4096;
/// Driven by a Hilbert series, it takes at least this many.
pub(crate) const MIN_MATRIX_PAIRS: usize = 64;
/// The reducers of a run's matrices are remembered up to this many entries,
pub(crate) const CATALOGUE_ENTRIES: usize = 1 << 24;
/// and this many times the monomials of the widest.
pub(crate) const CATALOGUE_WIDTHS: usize = 2;
/// A block marks the columns that it reaches until it has done this many operations for each column.
pub(crate) const MARKED_WORK: usize = 2;
/// A Hilbert series is compared before pairs with this many terms are reduced.
pub(crate) const DRIVEN_TERMS: usize = 128;
/// A narrower matrix is not worth waking another thread to reduce,
pub(crate) const PARALLEL_REDUCTION_WIDTH: usize = 512;
/// or to build.
pub(crate) const PARALLEL_BUILDING_WIDTH: usize = 1024;

/// From this many small odd primes on, the characteristics of a decomposition share bases.
pub(crate) const MIN_SIBLINGS: usize = 3;
/// What they share is forgotten once it has this many terms.
pub(crate) const MAX_SHARED_TERMS: usize = 200_000;

/// A basis with this many times the terms of its generators is no head start.
pub(crate) const SWOLLEN_BASIS: usize = 100;

/// The terms that are looked up in a basis of this length, before it is packed for division.
pub(crate) fn glances(basis: usize) -> usize {
    32 + 2048 / (basis + 1)
}

/// The basis of a graded graph is found by linear algebra up to this dimension,
pub(crate) const MAX_GRAPH_DIMENSION: usize = 3;
/// if a variable is defined in at least this degree.
pub(crate) const MIN_GRAPH_WEIGHT: u32 = 5;

// Over Q.

/// A fraction-free run gives up when a leading coefficient outgrows the input by this many bits.
pub(crate) const SWELL_BITS: u64 = 64;
/// It also gives up when the pairs of one degree have this many terms.
pub(crate) const FRACTION_FREE_TERMS: usize = 24_000;
/// While leading coefficients have no more bits than this, a run costs about as much as one modulo a prime,
pub(crate) const SHORT_BITS: u64 = 16;
/// and is allowed this many times those terms.
pub(crate) const SHORT_PATIENCE: usize = 16;
/// From this many rows on, a matrix is reduced modulo primes instead of one row at a time.
pub(crate) const BLOCK_ROWS: usize = 6;
/// The cofactors of a division are lifted for as many rows at once as give this many.
pub(crate) const MAX_COFACTORS: usize = 1 << 21;
/// A problem with longer coefficients than this is run fraction-free before it is lifted from primes,
pub(crate) const LONG_INPUT_BITS: u64 = 4096;
/// until they have grown to this many times their length.
pub(crate) const LONG_INPUT_SWELL: u64 = 16;

// Over Z.

/// If the product of the primes to be looked at is longer, a basis in a second order narrows them down.
pub(crate) const SECOND_ORDER_BITS: u64 = 62;
/// It does so too if they are more than this many, for a basis whose coefficients have these bits.
pub(crate) fn primes_worth_a_run(bits: u64) -> usize {
    6 + bits as usize / 30
}
/// A contraction is completed by linear algebra while it has up to this many monomials to reduce,
/// and as many in their normal forms.
pub(crate) const MAX_LATTICE_MONOMIALS: usize = 1500;
/// The generators of a complete intersection are divided by a prime at most this many times.
pub(crate) const MAX_DIVISIONS: u32 = 32;
/// Points in this many variables get their strong basis by linear algebra.
pub(crate) const HERMITE_VARIABLES: usize = 4;

// Finite algebras.

/// Up to this dimension an algebra is handled by dense linear algebra, however sparse it is.
pub(crate) const MAX_DENSE_DIMENSION: usize = 2048;
/// Over F_p, a polynomial with more coefficients is factored with transforms of our own.
pub(crate) const LONG_POLYNOMIAL: usize = 150;
/// Substituting a representation into a term of degree d costs about as much as this many times d^3
/// entries of the multiplication matrix do in an exact evaluation.
pub(crate) const SUBSTITUTION_COST: f64 = 16.0;

// Minimal primes.

/// The number of primes at which factor degrees are compared before anything is lifted,
pub(crate) const PATTERN_PRIMES: usize = 3;
/// and when an algebra of this dimension is most likely a field. The other proof grows faster.
pub(crate) fn patient_pattern_primes(dimension: usize) -> usize {
    (dimension / 4).clamp(PATTERN_PRIMES, 40)
}
/// Basis elements are factored in the hope of a split only up to this many terms.
pub(crate) const MAX_ELEMENT_TERMS: usize = 60;
/// A substitution is declined if it may multiply out more terms than this.
pub(crate) const MAX_SUBSTITUTION_COST: f64 = 2e5;
/// It is declined too if it would give up a basis of this many terms, and not lead to a hypersurface.
pub(crate) const KEPT_BASIS: usize = 1000;
/// An inverted polynomial only saves work, so one that grows past this many terms is forgotten.
pub(crate) const MAX_INVERTED_TERMS: usize = 400;
/// Longer equations are only divided by what is already known, until nothing cheaper is left to try.
pub(crate) const MAX_FACTORED_TERMS: usize = 32;
/// Over Q one fibre is nearly always irreducible (Hilbert),
pub(crate) const RATIONAL_FIBRES: u64 = 2;
/// and over F_p several must be compared.
pub(crate) const FINITE_FIBRES: u64 = 12;
/// With this many variables that do not occur, the search moves to a ring without them.
pub(crate) const MANY_UNUSED_VARIABLES: usize = 16;
/// A basis that takes no more operations is computed before anything else is considered.
pub(crate) const CHEAP_BASIS: u64 = 500_000;
/// Equations in p-th powers are deflated before their basis is tried, if that is a map of this degree.
pub(crate) const EARLY_DEFLATION: u32 = 16;
/// A polynomial that takes more operations to factor is left whole for as long as possible.
pub(crate) const MAX_OPTIONAL_FACTORING: u64 = 2_000_000_000;
/// The operations spent on factoring long equations and their combinations before a dear basis,
pub(crate) const EARLY_FACTORING: u64 = 5_000_000;
/// and before going to k(u).
pub(crate) const LATE_FACTORING: u64 = 50_000_000;
/// The operations spent on factoring equations over the field that another adjoins,
pub(crate) const EXTENSION_FACTORING: u64 = 100_000_000;
/// the terms that one may have in general coordinates,
pub(crate) const MAX_EXTENSION_TERMS: f64 = 2e4;
/// and the lines on which that is tried over a finite field.
pub(crate) const FINITE_LINES: u64 = 3;
/// From this dimension on, factors are looked for before an algebra is built,
pub(crate) const LARGE_ALGEBRA: u64 = 200;
/// with this many operations for each entry of a multiplication matrix.
pub(crate) const FACTORING_PER_ENTRY: u64 = 20;
/// The numbers of points for which listing roots of unity pays, and fits into memory.
pub(crate) const LISTED_POINTS: std::ops::Range<u64> = 16..1 << 22;
/// With a basis of this many terms, it pays to branch on a variable in order to set it to 1.
pub(crate) const LONG_BASIS: usize = 200;
/// From this dimension on, an algebra over F_p is split by linear algebra if that can be done.
pub(crate) const SPUN_DIMENSION: u64 = 32;

/// The operations for each share in the first round of the race over k(u).
pub(crate) const FIRST_ROUND: u64 = 4_000_000;
/// Comparing fibres is given up once this many have nilpotents, and none was reduced.
pub(crate) const NONREDUCED_FIBRES: u64 = 3;
/// A field with fewer elements has too few lines.
pub(crate) const SMALL_FIELD: u64 = 50;
/// The curves that are tried over a large field,
pub(crate) const CURVES: usize = 3;
/// and over a small one.
pub(crate) const SMALL_FIELD_CURVES: usize = 6;
/// The values at which the characteristic polynomial over a curve is factored.
pub(crate) const CURVE_VALUES: usize = 12;
/// The fibres in which a smooth point is looked for.
pub(crate) const ARC_FIBRES: u64 = 3;
/// The numbers of monomials among which a relation along an arc is looked for.
pub(crate) const ARC_MONOMIALS: [usize; 8] = [16, 40, 80, 160, 320, 640, 1280, 2560];

// Components.

/// The points at which the Jacobian criterion is tried.
pub(crate) const JACOBIAN_POINTS: u64 = 2;
/// A point is thickened from the generators, not the basis, if the ideal has this many times its degree.
pub(crate) const SMALL_POINT: u64 = 32;
/// It is thickened one order at a time while the ideal has this many times the degree of the thickening.
pub(crate) const SMALL_LINK: u64 = 8;
/// Powers of generators are given up once a basis has more terms than this for each element.
pub(crate) const MAX_TERMS_PER_ELEMENT: usize = 4;

/// The terms at which a thickening has its embedded components removed, if it had `terms` when it
/// was last primary.
pub(crate) fn terms_before_extraction(terms: usize) -> usize {
    3 * terms + 100
}

/// With a basis of this many terms, cuts for embedded components are looked for at random points,
pub(crate) const REHEARSED_TERMS: usize = 120;
/// at most this many times for one height.
pub(crate) const REHEARSALS: u64 = 3;
/// A point is given up after this many trials in a row have captured nothing.
pub(crate) const IDLE_TRIALS: u32 = 8;
/// From this length on, products are tried as cuts too, and a component is extracted in one step.
pub(crate) const LONG_COMPONENT: u64 = 24;
/// Embedded components are intersected with each other up to this many terms, and only then with the rest.
pub(crate) const MAX_GROUP_TERMS: usize = 600;
/// From this many terms on, an extraction starts by dividing the generic fibre's basis by its contents.
pub(crate) const LONG_EXTRACTION: usize = 2000;
/// A smaller prime field is extended for random points.
pub(crate) const ROOMY_FIELD: u64 = 10_000;
/// Coordinates are changed for a thickening only if the generators have this many terms.
pub(crate) const MIN_CHART_TERMS: usize = 32;
/// A prime of a complete intersection is separated rather than thickened above this degree.
pub(crate) const THICKENED_DEGREE: u64 = 4;
/// A basis with this many times fewer terms than another is a better start than that one.
pub(crate) const SMALLER_BASIS: usize = 4;

/// Over a finite field, smooth points are collected from this many sections of a prime.
pub(crate) const FINITE_SECTIONS: u64 = 8;

// Budgets, in operations of about a nanosecond. A challenge is the work after which a favourite first
// pauses, and how many times its challenger's work it may do.

/// The first basis, against the search for the primes of a complete intersection.
pub(crate) const FIRST_BASIS_CHALLENGE: (u64, u64) = (300_000_000, 10);
/// The same, if a generator is a polynomial in one variable
pub(crate) const ROOT_BASIS_CHALLENGE: (u64, u64) = (50_000_000, 1);
/// of at least this degree.
pub(crate) const HIGH_ROOT: u32 = 4;
/// A change of order from a graded basis, against a run in the order itself.
pub(crate) const DIRECT_ORDER_CHALLENGE: (u64, u64) = (20_000_000, 32);
/// Linear algebra for the basis of a graph, against a run on its generators.
pub(crate) const GRAPH_CHALLENGE: (u64, u64) = (20_000_000, 8);
/// Linear algebra for a strong basis over Z against Buchberger's algorithm,
pub(crate) const HERMITE_CHALLENGE: (u64, u64) = (10_000_000, 5);
/// and the other way round.
pub(crate) const STRONG_BASIS_CHALLENGE: (u64, u64) = (200_000_000, 24);
/// A basis that shows a codimension modulo an integer, against that with the variables reversed. It is seldom
/// dearer than the basis over Q, which has these terms.
pub(crate) fn reversed_order_challenge(terms: usize) -> (u64, u64) {
    (50_000_000 + 30_000 * terms as u64, 1)
}
/// What dividing the generators of a complete intersection by a prime may cost.
pub(crate) const MODEL_BUDGET: u64 = 20_000_000;
/// What the search for minimal primes may cost at a height above the least, before the support of what is
/// missing is looked at,
pub(crate) const SEARCH_BUDGET: u64 = 400_000_000;
/// and that against the rest of the search.
pub(crate) const SEARCH_CHALLENGE: (u64, u64) = (200_000_000, 4);
/// Either way to a support against the other.
pub(crate) const SUPPORT_CHALLENGE: (u64, u64) = (100_000_000, 6);
/// Separators against a thickening, or the other way round.
pub(crate) const ISOLATION_CHALLENGE: (u64, u64) = (40_000_000, 4);
/// What each choice of few generators from a basis may cost, in a characteristic with this many ideals.
pub(crate) fn pruning_budget(ideals: usize) -> u64 {
    (400_000_000 / ideals.max(1) as u64).clamp(10_000_000, 100_000_000)
}
/// What each containment in a stored part may cost to check.
pub(crate) const STORED_PART_BUDGET: u64 = 100_000_000;
/// A prime that is not soon verified as it is given is tried in the variables that the input leaves.
pub(crate) const PRIMALITY_CHALLENGE: (u64, u64) = (100_000_000, 2);
/// Verifying in fewer variables races doing so in all.
pub(crate) const VERIFICATION_BUDGET: u64 = 300_000_000;
/// Taking powers races a saturation in showing a polynomial nilpotent.
pub(crate) const NILPOTENCE_BUDGET: u64 = 2_000_000;
