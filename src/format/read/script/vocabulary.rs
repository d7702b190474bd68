//! The functions of each language that the readers know, by what they mean for the question.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::format::read::dialect::Dialect;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Asks for the primary components.
    Decomposition,
    /// Asks for a list of primes.
    Primes,
    /// Asks for something else that comes from a decomposition, such as the radical.
    Structure,
    /// Asks for a basis or a dimension, which is often only a step on the way.
    Measure,
    /// A `Measure` that gives the same ideal again.
    Basis,
    /// Gives the same ideal again, and asks nothing.
    Tidy,
    /// Makes an ideal of its arguments.
    Ideal,
    /// Makes an ideal of the leading monomials of its arguments.
    MonomialIdeal,
    /// Gives a power of the ideal of all variables.
    MaximalIdeal,
    Intersection,
    /// Makes an ideal in a way that the readers do not follow.
    Operation,
    /// Makes a module of its arguments.
    Module,
    /// Makes a module in a way that the readers do not follow.
    ModuleOperation,
    /// Looks at its arguments, and changes nothing.
    Harmless,
    /// May run any statement, any number of times.
    Control,
}

impl Role {
    /// Whether a call with this role is what a script would be given to this program for.
    pub fn is_goal(self) -> bool {
        matches!(self, Self::Decomposition | Self::Primes | Self::Structure)
    }

    /// Whether the readers can follow how it gives an ideal.
    pub fn gives_ideal(self) -> bool {
        matches!(self, Self::Ideal | Self::MonomialIdeal | Self::MaximalIdeal)
            || matches!(self, Self::Intersection | Self::Module | Self::Basis | Self::Tidy)
    }
}

const SINGULAR: &[(Role, &str)] = &[
    (
        Role::Decomposition,
        "primdecZ primdecZM primdecGTZ primdecGTZE primdecSY primdecSYE absPrimdecGTZ absPrimdecGTZE \
         modPrimdecGTZ primdecMon zerodec PrimdecA PrimdecB modDec zeroMod GTZmod GTZopt",
    ),
    (
        Role::Primes,
        "minAssZ minAss minAssE minAssGTZ minAssGTZE minAssChar minAssCharE assPrimes equidim prepareAss facstd",
    ),
    (
        Role::Structure,
        "radicalZ heightZ equidimZ radical radicalEHV equiRadical equidimMax equidimMaxEHV radicalMon \
         zeroRadical isprimeMon isprimaryMon",
    ),
    (Role::Measure, "dim"),
    (Role::Basis, "std groebner slimgb modStd stdfglm stdhilb sba"),
    (Role::Tidy, "interred minbase"),
    (Role::Ideal, "ideal"),
    (Role::MaximalIdeal, "maxideal"),
    (Role::Intersection, "intersect intersectZ"),
    (
        Role::Operation,
        "quotient sat eliminate elim elim1 subst substitute homog jacob minor fetch imap preimage cyclic \
         katsura",
    ),
    (Role::Module, "module freemodule"),
    (Role::ModuleOperation, "modulo"),
    (
        Role::Harmless,
        "LIB ASSUME option system print printf sprintf fprintf dbprint write string show type typeof \
         listvar pause defined nameof attrib timer rtimer memory basering size ncols nrows nvars char \
         var varstr charstr ordstr ringlist deg degree mult vdim hilb kbase indepSet lead leadexp \
         leadcoef leadmonom reduce NF division lift syz res mres sres betti regularity factorize \
         testPrimary testPrimaryE int list tst_init tst_status tst_ignore",
    ),
    (Role::Control, "for while if else keepring setring load degBound multBound noether"),
];

const MACAULAY2: &[(Role, &str)] = &[
    (Role::Decomposition, "primaryDecomposition irreducibleDecomposition"),
    (Role::Primes, "minimalPrimes minprimes decompose associatedPrimes ass"),
    (Role::Structure, "radical isPrime isPrimary topComponents top removeLowestDimension"),
    (Role::Measure, "dim codim gb groebnerBasis"),
    (Role::Tidy, "trim"),
    (Role::Ideal, "ideal"),
    (Role::MonomialIdeal, "monomialIdeal"),
    (Role::Intersection, "intersect"),
    (
        Role::Operation,
        "quotient saturate eliminate substitute sub homogenize minors pfaffians ker kernel ann \
         annihilator localize monomialCurveIdeal",
    ),
    (Role::Module, "comodule coker cokernel image"),
    (Role::ModuleOperation, "module subquotient Ext Hom Tor"),
    (
        Role::Harmless,
        "needsPackage loadPackage debug restart setRandomSeed print peek assert describe toString \
         toExternalString net netList tex texMath class instance stdio endl cpuTime currentTime degree \
         degrees genus genera numgens gens generators mingens vars matrix map entries flatten \
         transpose leadTerm support isHomogeneous isSubset isMonomialIdeal hilbertFunction \
         hilbertPolynomial hilbertSeries poincare res resolution betti regularity pdim syz factor \
         char symbol length first last set sort not and or true false time timing elapsedTime elapsedTiming",
    ),
    (Role::Control, "for while if try do then else -> load needs input value use"),
];

pub(super) fn role(word: &str, dialect: Dialect) -> Option<Role> {
    static ROLES: LazyLock<[HashMap<&str, Role>; 2]> = LazyLock::new(|| {
        [SINGULAR, MACAULAY2].map(|table| {
            let pairs = |&(role, words): &(Role, &'static str)| {
                words.split_whitespace().map(move |word| (word, role))
            };
            table.iter().flat_map(pairs).collect()
        })
    });
    ROLES[usize::from(dialect == Dialect::Macaulay2)].get(word).copied()
}
