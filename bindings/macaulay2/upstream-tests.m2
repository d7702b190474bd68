-- Run by the script `upstream-tests`, which describes it.
limit := 10
arguments := drop(scriptCommandLine, 1)
packageNames := if #arguments > 1 then {arguments#1} else {"MinimalPrimes", "PrimaryDecomposition"}
chosen := value \ drop(arguments, 2)

if arguments#0 == "with" then (
    needsPackage("Primdecz", FileName => currentFileDirectory | "Primdecz.m2");
    -- An alarm does not stop the program.
    getGlobalSymbol "primdeczTimeout" <- limit)

runTest := (package, number) -> (
    test := code package#"test inputs"#number;
    timed := elapsedTiming (
        alarm limit;
        result := try capture(test, UserMode => false, PackageExports => package) else (true, "");
        alarm 0;
        result);
    (seconds, failed, transcript) := splice(timed#0, timed#1);
    outcome := if not failed then "passed" else if seconds >= limit then "timed out" else "failed";
    << package << " " << number << ": " << outcome << " in " << seconds << " s" << endl;
    if outcome == "failed" then scan(take(lines transcript, -12), line -> << "    " << line << endl);
    << flush;
    (outcome, seconds))

-- `tests` would reload the packages, and so undo the binding.
results := flatten for name in packageNames list (
    package := needsPackage name;
    numbers := if #chosen > 0 then chosen else sort keys package#"test inputs";
    these := apply(numbers, number -> runTest(package, number));
    counts := apply(sort pairs tally(first \ these), (outcome, count) -> toString count | " " | outcome);
    << name << ": " << demark(", ", counts) << "; " << sum(last \ these) << " s" << endl;
    these)

exit if all(results, result -> first result == "passed") then 0 else 1
