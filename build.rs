//! Finds FLINT, compiles the C layer in `wrapper/` against it, and binds that layer's header.

use std::path::{Path, PathBuf};
use std::{env, fs, panic, process};

const SOURCES: [&str; 9] = [
    "dense",
    "integer",
    "integer_factor",
    "limbs",
    "matrix",
    "memory",
    "mpoly",
    "mpoly_factor",
    "univariate",
];

const MISSING_FLINT: &str = "FLINT 2.9 or later was not found. Install libflint-dev (Debian, \
    Ubuntu), flint-devel (Fedora) or flint (Homebrew, Arch); or set FLINT_PREFIX to where it is \
    installed; or build with `--features bundled`.";

const MISSING_LIBCLANG: &str = "libclang was not found. Install libclang-dev (Debian, Ubuntu), \
    clang-devel (Fedora) or clang (Arch); or set LIBCLANG_PATH to the folder that holds it.";

fn main() {
    println!("cargo::rerun-if-changed=wrapper");
    println!("cargo::rerun-if-env-changed=FLINT_PREFIX");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut build = cc::Build::new();
    // FLINT's own headers raise warnings.
    build.warnings(false);
    if env::var_os("CARGO_FEATURE_BUNDLED").is_some() {
        for variable in ["DEP_FLINT_INCLUDE_DIR", "DEP_GMP_INCLUDE_DIR"] {
            build.include(env::var_os(variable).expect("the bundled libraries export headers"));
        }
        compile_wrapper(build);
    } else {
        if let Some(prefix) = flint_prefix() {
            build.include(prefix.join("include"));
            println!("cargo::rustc-link-search=native={}", prefix.join("lib").display());
        }
        require_flint(&build, &out);
        compile_wrapper(build);
        // FLINT's inline functions call GMP directly.
        println!("cargo::rustc-link-lib=flint");
        println!("cargo::rustc-link-lib=gmp");
    }
    bind_wrapper(&out);
}

/// A prefix that the compiler may not search by itself. Debian 12 has no `flint.pc` to ask.
fn flint_prefix() -> Option<PathBuf> {
    env::var_os("FLINT_PREFIX").map(PathBuf::from).or_else(|| {
        let mut usual = ["/opt/homebrew", "/usr/local"].into_iter().map(PathBuf::from);
        usual.find(|prefix| prefix.join("include/flint/flint.h").exists())
    })
}

fn require_flint(build: &cc::Build, out: &Path) {
    let probe = out.join("probe.c");
    let source = "#include <flint/flint.h>\n#if __FLINT_RELEASE < 20900\n#error too old\n#endif\n";
    fs::write(&probe, source).expect("OUT_DIR is writable");
    if let Err(error) = build.clone().cargo_warnings(false).file(probe).try_expand() {
        fail(&format!("{MISSING_FLINT}\n\n{error}"));
    }
}

fn compile_wrapper(mut build: cc::Build) {
    build.files(SOURCES.map(|name| format!("wrapper/{name}.c"))).compile("primdecz_wrapper");
}

fn bind_wrapper(out: &Path) {
    // bindgen panics when it cannot load libclang.
    let generated = panic::catch_unwind(|| {
        bindgen::builder()
            .header("wrapper/wrapper.h")
            .allowlist_item("pz_.*")
            .generate_comments(false)
            .formatter(bindgen::Formatter::None)
            .generate()
    });
    let Ok(bindings) = generated else { fail(MISSING_LIBCLANG) };
    let bindings = bindings.expect("the wrapper's header is valid C");
    bindings.write_to_file(out.join("wrapper.rs")).expect("OUT_DIR is writable");
}

fn fail(message: &str) -> ! {
    eprintln!("error: {message}");
    process::exit(1)
}
