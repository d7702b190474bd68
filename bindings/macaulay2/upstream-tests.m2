-- Run by the script `upstream-tests`, which describes it.
arguments := drop(scriptCommandLine, 1)
packageNames := if #arguments > 1 then {arguments#1} else {"MinimalPrimes", "PrimaryDecomposition"}
chosen := value \ drop(arguments, 2)
report := line -> openOut "!cat >&3" << concatenate line << endl << close

if arguments#0 == "with" then needsPackage("Primdecz", FileName => currentFileDirectory | "Primdecz.m2")

-- Each test runs in a fork, since some redefine methods. An error ends a script with status 1.
outcomeOf := test -> (
    file := temporaryFileName();
    file << test << endl << close;
    child := fork();
    if child == 0 then (setRandomSeed 0; input file; exit 0);
    ending := wait child;
    removeFile file;
    if ending == 0 then "passed" else if ending == 256 then "failed" else "killed")

runTest := (package, number) -> (
    title := toString package | " " | toString number;
    printerr title;
    (seconds, outcome) := toSequence elapsedTiming outcomeOf code package#"test inputs"#number;
    report(title, ": ", outcome, " in ", toString seconds, " s");
    (outcome, seconds))

-- `tests` would reload the packages, and so undo the binding.
results := flatten for name in packageNames list (
    package := needsPackage name;
    numbers := if #chosen > 0 then chosen else sort keys package#"test inputs";
    these := apply(numbers, number -> runTest(package, number));
    counts := apply(sort pairs tally(first \ these), (outcome, count) -> toString count | " " | outcome);
    report(name, ": ", demark(", ", counts), "; ", toString sum(last \ these), " s");
    these)

exit if all(results, result -> first result == "passed") then 0 else 1
