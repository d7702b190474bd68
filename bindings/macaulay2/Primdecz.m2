-- Primary decomposition by the program primdecz, under Macaulay2's own names.
--
--     primdecz binding macaulay2 > Primdecz.m2
--
--     needsPackage "Primdecz"
--     R = ZZ[x, y]
--     primaryDecomposition ideal(9, 3*x, 3*y)
--
-- The program is the one that the environment variable PRIMDECZ names, or else primdecz on the PATH.

newPackage("Primdecz",
    Version => "0.1.0",
    Headline => "primary decomposition over the integers and over fields, by the program primdecz",
    Keywords => {"Commutative Algebra", "Interfaces"},
    PackageExports => {"MinimalPrimes", "PrimaryDecomposition"})

exportMutable {"primdeczTimeout"}

importFrom_PrimaryDecomposition {"PrimaryDecompositionContext", "storeAssociatedPrimesComputation"}

-- The seconds after which a run is given up.
primdeczTimeout = infinity

----------------------------------------------------------------------------------------------------
-- Rings, as the program sees them
----------------------------------------------------------------------------------------------------

-- A model presents a tower of rings as one quotient of a polynomial ring. The generators of all its
-- storeys travel as v_0, v_1, ..., numbered from the ground up, so their own names never matter.
--
--   ground     the ring of numbers at the bottom, as text
--   adjoined   the parameters or the algebraic number over it, as text
--   variables  the names of the other generators
--   equations  the relations among them, as text
--   letters    the elements for which v_0, v_1, ... stand
--   one        the 1 of the ring in which coefficients are divided
--   write      the function that gives the text of an element
protect \ {ground, adjoined, variables, equations, letters, one, write}

commas = texts -> demark(", ", texts)
bracketed = texts -> "[" | commas texts | "]"

numbers = (name, R, writer) -> new OptionTable from {
    ground => name, adjoined => "", variables => {}, equations => {}, letters => {}, one => 1_R, write => writer}

-- The model of a ring, or null if the program has no such ring.
modelOf = method()
modelOf Ring := R -> if R === ZZ or R === QQ then numbers(toString R, R, toString)

modelOf PolynomialRing := R -> (
    if not isCommutative R or (options R).Inverses or not (options R).Global then return;
    if (below := modelOf coefficientRing R) === null then return;
    names := apply(numgens R, i -> "v_" | toString(#below.letters + i));
    term := (powers, c) -> ("(", below.write c, ")",
        apply(positions(powers, e -> e > 0), i -> ("*", names#i, "^", toString powers#i)));
    model := below ++ {
        variables => names | below.variables,
        letters => below.letters | generators R,
        write => f -> if f == 0 then "0" else concatenate between("+", apply(listForm f, term))};
    -- toField makes a polynomial ring in no variables.
    if isField R then asField model else model)

modelOf QuotientRing := R -> (
    if ambient R === ZZ then return numbers("ZZ/" | toString char R, R, c -> toString lift(c, ZZ));
    A := ring presentation R;
    if (model := modelOf A) === null then return;
    model ++ {
        equations => model.equations | apply(flatten entries presentation R, model.write),
        write => f -> model.write lift(f, A)})

modelOf GaloisField := K -> (
    model := modelOf ambient K;
    asField(model ++ {
            letters => apply(model.letters, a -> promote(a, K)),
            write => c -> model.write lift(c, ambient K)}))

modelOf FractionField := K -> (
    model := modelOf last K.baseRings;
    if model === null or model.adjoined != "" or #model.equations > 0 or #model.variables == 0 then return;
    model ++ {
        ground => if model.ground == "ZZ" then "QQ" else model.ground,
        adjoined => "(" | commas model.variables | ")",
        variables => {},
        letters => apply(model.letters, t -> promote(t, K)),
        one => 1_K,
        write => c -> concatenate("(", model.write numerator c, ")/(", model.write denominator c, ")")})

-- The program takes one algebraic number into its coefficients. More of them stay variables with relations.
asField = model -> (
    if model.ground == "ZZ" or model.adjoined != "" or #model.variables != 1 or #model.equations != 1 then model
    else model ++ {
        adjoined => bracketed model.variables | "/(" | model.equations#0 | ")",
        variables => {},
        equations => {}})

ringText = model -> concatenate(model.ground, model.adjoined, bracketed model.variables,
    if #model.equations > 0 then ("/(", commas model.equations, ")"))

----------------------------------------------------------------------------------------------------
-- Ideals and modules, there and back
----------------------------------------------------------------------------------------------------

-- The program's limits.
mostVariables = 4096
largestRank = 256

isSupported = A -> (
    model := modelOf ring A;
    model =!= null and #model.letters <= mostVariables and (instance(A, Ideal) or numgens A <= largestRank))

-- A module travels as the submodule of its relations, or as their ideal if it is cyclic.
inputText = method()
inputText(OptionTable, Ideal) := (model, I) -> concatenate(
    ringText model, newline, commas apply(append(I_*, 0_(ring I)), model.write))
inputText(OptionTable, Module) := (model, M) -> (
    if numgens M == 0 then return inputText(model, ideal 1_(ring M));
    if numgens M == 1 then return inputText(model, ideal presentation M);
    columns := append(entries transpose presentation M, toList(numgens M : 0_(ring M)));
    concatenate(ringText model, "^", toString numgens M, newline,
        commas apply(columns, column -> bracketed apply(column, model.write))))

-- Adding term by term would take quadratic time.
sumByHalves = terms -> (
    if #terms <= 16 then sum terms
    else sumByHalves take(terms, #terms // 2) + sumByHalves drop(terms, #terms // 2))

-- The elements of R for the program's polynomials. `a-1/2*b` is evaluated as `(add{a,-1*one/2*b})`.
elementsOf = (R, texts) -> (
    model := modelOf R;
    sums := concatenate between(",", apply(texts, text -> ("(", text, ")")));
    sums = replace("(?<=[\\w)])\\+?(?=-)|\\+", ",", replace(" ", "", sums));
    sums = replace("/", "*one/", replace("\\)", "})", replace("\\(", "(add{", sums)));
    evaluate := value("(v, one, add) -> {" | sums | "}");
    apply(evaluate(model.letters, model.one, sumByHalves), f -> promote(f, R)))

idealOf = (R, texts) -> ideal map(R^1, , {select(elementsOf(R, texts), f -> f != 0)})

submoduleOf = (M, vectors) -> (
    columns := apply(vectors, text -> elementsOf(ring M, separate(",", replace("[{}]", "", text))));
    image map(M, , map(cover M, , transpose columns)))

----------------------------------------------------------------------------------------------------
-- Running the program
----------------------------------------------------------------------------------------------------

shellWord = text -> "'" | demark("'\\''", separate("'", text)) | "'"

-- Not Macaulay2's own temporary directory, which outlives a session that ends in an error.
newDirectory = () -> (
    stem := (if getenv "TMPDIR" == "" then "/tmp" else getenv "TMPDIR") | "/primdecz-" | toString processID() | "-";
    n := 0;
    while fileExists(stem | toString n) do n = n + 1;
    mkdir(stem | toString n);
    stem | toString n)

-- The wait status and the output of a command. Files and `run` are much faster than a pipe, for which
-- Macaulay2 forks itself. The files are removed while open, before the program starts, so no ending leaves them.
execute = (command, question) -> (
    timeout := if primdeczTimeout === infinity then ""
        else " --timeout " | format(0, -1, 1000, 1000, numeric_53 primdeczTimeout);
    directory := newDirectory();
    (directory | "/in") << question << close;
    (directory | "/out") << close;
    answer := openIn(directory | "/out");
    ending := run concatenate(
        "d=", shellWord directory, ///; exec <"$d/in" >"$d/out" 2>&1; command -p rm -r -- "$d"; ///,
        ///exec "${PRIMDECZ:-primdecz}" ///, command, timeout, " --format json -");
    (ending, get answer))

failure = (ending, output) -> concatenate(
    if ending % 256 != 0 then ("primdecz was stopped by signal ", toString(ending % 128))
    else if member(ending // 256, {126, 127}) then "cannot run primdecz; put it on the PATH, or name it in PRIMDECZ"
    else if ending != 0 then ("primdecz failed with status ", toString(ending // 256))
    else "primdecz gave no result",
    apply(lines output, line -> (newline, line)))

-- The program's answer about an ideal or a module, as a hash table. Notes may precede the JSON.
ask = (command, A) -> (
    (ending, output) := execute(command, inputText(modelOf ring A, A));
    start := regex(///^\{"format": 1,///, output);
    if ending != 0 or start === null then error failure(ending, output);
    json := substring(start#0#0, output);
    hashTable value replace("\":", "\" =>", replace("\\]", "}", replace("\\[", "{", json))))

----------------------------------------------------------------------------------------------------
-- Answers, kept in the cache of the ideal or module
----------------------------------------------------------------------------------------------------

remembered = (command, convert) -> A -> (
    key := ("primdecz", command);
    if not A.cache#?key then A.cache#key = convert(A, ask(command, A));
    A.cache#key)

primesOf = (A, primes) -> apply(primes, P -> idealOf(ring A, P))

-- Macaulay2's own routines look for the associated primes in a place of theirs.
keepAssociated = (A, primes) -> (
    storeAssociatedPrimesComputation(A, primes, infinity);
    A.cache#("primdecz", "associated-primes") = primes)

ourComponents = remembered("decompose", (A, answer) -> (
        found := hashTable \ answer#"components";
        keepAssociated(A, primesOf(A, apply(found, C -> C#"prime")));
        apply(found, C ->
            if instance(A, Ideal) then idealOf(ring A, C#"primary") else submoduleOf(A, C#"primary"))))
ourAssociated = remembered("associated-primes", (A, answer) -> keepAssociated(A, primesOf(A, answer#"primes")))
ourMinimal    = remembered("minimal-primes",    (I, answer) -> primesOf(I, answer#"primes"))
ourRadical    = remembered("radical",           (I, answer) -> idealOf(ring I, answer#"basis"))
ourIsPrime    = remembered("is-prime",          (I, answer) -> answer#"is_prime")
ourIsPrimary  = remembered("is-primary",        (I, answer) -> answer#"is_primary")
ourHeight     = remembered("height",            (I, answer) -> answer#"height")

----------------------------------------------------------------------------------------------------
-- Macaulay2's methods
----------------------------------------------------------------------------------------------------

-- The methods are replaced, since hooks are not enough: over ZZ, the code around them fails or drops primes.

-- A call is ours unless it names an algorithm, or its result has to be of the class MonomialIdeal.
isOurs = (opts, A) -> (
    all({Strategy, CompleteIntersection}, key -> not opts#?key or opts#key === null)
    and not (opts.?Unmixed and opts.Unmixed)
    and not instance(A, MonomialIdeal)
    and isSupported A)

-- Once Macaulay2 has decomposed an ideal, the associated primes have to follow its order.
isOursToOrder = (opts, A) -> (
    key := PrimaryDecompositionContext{};
    not (A.cache#?key and instance(A.cache#key.Result, List)) and isOurs(opts, A))

trimmed = (opts, results) -> if opts.MinimalGenerators then trim \ results else results

-- Macaulay2's codim does not count the prime numbers.
heightOf = P -> if (modelOf ring P).ground == "ZZ" then ourHeight P else codim(P, Generic => true)

limited = (opts, primes) -> trimmed(opts,
    if opts.CodimensionLimit === infinity then primes else select(primes, P -> heightOf P <= opts.CodimensionLimit))

-- Installs `ours` for the calls that `accepts` lets through, and leaves the others to the present method.
takeOver = (key, accepts, ours) -> (
    theirs := lookup key;
    choose := (opts, arguments, otherwise) ->
        if accepts(opts, first sequence arguments) then ours(opts, arguments) else otherwise();
    -- Either the method function declares the options, or each of its methods does.
    installMethod append(key, if instance(options first key, OptionTable)
        then opts -> arguments -> choose(opts, arguments, () -> (theirs opts) arguments)
        else options key >> opts -> arguments -> choose(opts, arguments, () -> theirs(arguments, opts))))

scan({Ideal, Module}, T -> (
        takeOver((primaryDecomposition, T), isOursToOrder, (opts, A) -> trimmed(opts, ourComponents A));
        takeOver((associatedPrimes, T), isOursToOrder, (opts, A) -> limited(opts, ourAssociated A))))

takeOver((minimalPrimes, Ideal),    isOurs, (opts, I) -> limited(opts, ourMinimal I))
takeOver((decompose, Ideal),        isOurs, (opts, I) -> limited(opts, ourMinimal I))
takeOver((radical, Ideal),          isOurs, (opts, I) -> trim ourRadical I)
takeOver((isPrime, Ideal),          isOurs, (opts, I) -> ourIsPrime I)
takeOver((isPrimary, Ideal),        isOurs, (opts, Q) -> ourIsPrimary Q)
takeOver((isPrimary, Ideal, Ideal), isOurs, (opts, pair) -> ourIsPrimary pair#0 and ourRadical pair#0 == pair#1)
