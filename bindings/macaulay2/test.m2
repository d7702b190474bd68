-- Run by the script `test`, which sets up the environment.
needsPackage("Primdecz", FileName => currentFileDirectory | "Primdecz.m2")

sameIdeals = (L, K) -> #L == #K and all(K, J -> any(L, I -> I == J))

-- Checks all six functions on I, given its minimal and its embedded primes. Each gets a copy with an empty cache.
expect = (I, minimal, embedded) -> (
    fresh := () -> ideal I_*;
    Qs := primaryDecomposition I;
    Ps := associatedPrimes fresh();
    assert all(Qs | Ps, J -> class J === Ideal and ring J === ring I);
    assert sameIdeals(Ps, minimal | embedded);
    assert(Ps == associatedPrimes I and Ps == radical \ Qs);
    assert(intersect Qs == I);
    assert all(Qs, Ps, isPrimary);
    assert sameIdeals(minimalPrimes fresh(), minimal);
    assert(radical fresh() == intersect minimal);
    assert(isPrimary fresh() == (#Ps == 1));
    assert(isPrime fresh() == (Ps == {I})))

expectModule = (M, primes) -> (
    Ps := associatedPrimes M;
    Qs := primaryDecomposition M;
    assert sameIdeals(Ps, primes);
    assert all(Qs, Q -> isSubset(Q, M) and isPrimary(M, Q));
    assert(apply(Qs, Q -> radical annihilator(M / Q)) == Ps);
    assert(intersect Qs == 0))

-- Calls f with a shell script in place of the program.
mocked = (script, f) -> (
    getenv "MOCK" << script << endl << close;
    result := try f() else "error";
    removeFile getenv "MOCK";
    result)

-- The integers
R = ZZ[x, y]
expect(ideal(9, 3*x, 3*y), {ideal 3_R}, {ideal(3, x, y)})
expect(ideal(6, x^2 + 1), {ideal(2, x + 1), ideal(3, x^2 + 1)}, {})
expect(ideal(2^70 * (2*x - 1)), {ideal 2_R, ideal(2*x - 1)}, {})
expect(ideal 0_R, {ideal 0_R}, {})
assert(primaryDecomposition ideal 1_R === {} and minimalPrimes ideal 1_R === {} and radical ideal 1_R == 1)
assert not (isPrime ideal 1_R or isPrimary ideal 1_R or isPrimary(ideal(4, x), ideal(3, x)))
assert sameIdeals(decompose ideal(2*x, x*y), {ideal x, ideal(2, y)})
assert(minimalPrimes(ideal(2*x, 2*y), CodimensionLimit => 1) == {ideal 2_R})
assert(associatedPrimes(ideal(4, 2*x), CodimensionLimit => 1) == {ideal 2_R})
expect(ideal 12, {ideal 2, ideal 3}, {})
R = ZZ[x]/12
expect(ideal x^2, {ideal(2, x), ideal(3, x)}, {})
R = ZZ[a]/(a^2 + 5)
expect(ideal 6_R, {ideal(2, a + 1), ideal(3, a + 1), ideal(3, a - 1)}, {})

-- Orders, gradings and names
R = QQ[v_1, v_0, add, x', MonomialOrder => Lex, Degrees => {1, 2, 3, 4}]
expect(ideal((2*v_1 - 3*v_0)^2, (2*v_1 - 3*v_0) * (add - x'/7)),
    {ideal(2*v_1 - 3*v_0)}, {ideal(2*v_1 - 3*v_0, 7*add - x')})
assert(ring v_0 === R and ring add === R)
R = QQ(monoid[getSymbol "x", getSymbol "y"]) ** QQ(monoid[getSymbol "x"])
expect(ideal(R_0^2 - R_2^2), {ideal(R_0 - R_2), ideal(R_0 + R_2)}, {})
R = QQ[x, y, z]
f = (x - 2*y + z/3 + 1)^20 + x
assert(radical ideal f == ideal f)
assert(apply(minimalPrimes monomialCurveIdeal(QQ[a, b, c, d], {1, 3, 4}), numgens) == {4})

-- Fields
R = ZZ/5[x]
expect(ideal(x^2 + 1), {ideal(x - 2), ideal(x + 2)}, {})
R = GF(4, Variable => w)[x]
expect(ideal(x^3 - 1), {ideal(x - 1), ideal(x - w), ideal(x - w^2)}, {})
R = GF(ZZ/3[w]/(w^2 + 1))[x]
expect(ideal(x^2 + 1), {ideal(x - w), ideal(x + w)}, {})
R = GF 5[x]
expect(ideal(x^2 + 1), {ideal(x - 2), ideal(x + 2)}, {})
R = toField(QQ[j]/(j^2 + 1))[x]
expect(ideal(4*x^2 + 1), {ideal(2*x - j), ideal(2*x + j)}, {})
R = toField(QQ[r, s]/(r^2 - 2, s^2 - 3))[x]
expect(ideal(x^2 - 6), {ideal(x - r*s), ideal(x + r*s)}, {})
for k in {ZZ, QQ, ZZ/7} do (
    R = frac(k[s, t])[x, y];
    f = 2*x - (s + 1)/(t - 1) * y + 1/t;
    expect(ideal(f^2, f * (2*y - 1)), {ideal f}, {ideal(f, 2*y - 1)}))
R = frac(ZZ/2[t])[x]
expect(ideal(x^4 - t^2), {ideal(x^2 - t)}, {})

-- Quotients and towers
R = QQ[x, y, z]/(x*y - z^2)
expect((ideal(x, z))^2, {ideal(x, z)}, {ideal(x, y, z)})
R = (R/z^2)[u]
expect(ideal 0_R, {sub(ideal(x, z), R), sub(ideal(y, z), R)}, {})
R = ZZ[a][x]
expect(ideal(2 * (x^2 - a^2)), {ideal 2_R, ideal(x - a), ideal(x + a)}, {})

-- Modules
R = ZZ[x]
expectModule(cokernel matrix {{2, 0, x}, {0, 2, 0}}, {ideal 2_R, ideal(2, x)})
assert(primaryDecomposition R^0 === {} and associatedPrimes R^0 === {})
expectModule(ZZ^1 ++ cokernel matrix {{6}}, {ideal 0, ideal 2, ideal 3})
R = QQ[x, y]
M = subquotient(matrix {{x, y}}, matrix {{x^3, x^2*y}})
expectModule(M, {ideal x, ideal(x, y)})
assert all(primaryDecomposition M, isHomogeneous)
expectModule(R^2, {ideal 0_R})
expectModule(R^1, {ideal 0_R})
expectModule(comodule ideal(x^2, x*y), {ideal x, ideal(x, y)})
assert sameIdeals(associatedPrimes(R/(x*y)), {ideal R_0, ideal R_1})
R = frac(QQ[t])[x, y]
expectModule(cokernel matrix {{1/t * x - y, 0}, {1, x + t}}, {ideal(x - t*y), ideal(x + t)})

-- What stays with Macaulay2 needs no program.
R = QQ[x, y]
assert mocked("exit 1", () -> sameIdeals(minimalPrimes(ideal(x^2 - 1), Strategy => "Legacy"), {ideal(x - 1), ideal(x + 1)}))
assert mocked("exit 1", () -> primaryDecomposition monomialIdeal(x^2*y) === {monomialIdeal x^2, monomialIdeal y})
I = ideal(x*y * (x - 1)^2)
Qs = primaryDecomposition(I, Strategy => ShimoyamaYokoyama)
assert(associatedPrimes I == radical \ Qs)
for R in {QQ[x, y, MonomialOrder => RevLex, Global => false], frac(QQ[s, t]/(s^2 - t^3))[x, y]} do
    assert mocked("exit 1", () -> radical ideal(R_0^2 * R_1) == ideal(R_0 * R_1))

-- A failed run is an error, and is not remembered.
R = ZZ[x]
I = ideal(4*x)
for script in {"exit 127", "exit 1", "exit 0", "echo nonsense", "kill -9 $$", ///"$PROGRAM" "$@"; exit 1///,
    ///echo '{"format": 1, "ring": "ZZ"}'///} do
for F in {primaryDecomposition, associatedPrimes, minimalPrimes, radical, isPrime, isPrimary} do
    assert(mocked(script, () -> F I) === "error")
assert mocked(///echo "note: a note" >&2; exec "$PROGRAM" "$@"///, () -> radical I == ideal(2*x))

-- The time limit reaches the program.
primdeczTimeout = 1/4
assert(try (minimalPrimes ideal((2^521 - 1) * (2^607 - 1) * x); false) else true)
primdeczTimeout = infinity

assert(set readDirectory getenv "TMPDIR" === set {".", ".."})
