//! Results that users have stored must stay readable.

use primdecz::{Decomposition, Format};

use crate::read;

const FORMAT_1: &str = include_str!("../fixtures/format-1.json");

#[test]
fn format_1_is_read_verified_and_written_unchanged() {
    let stored = Decomposition::read(FORMAT_1.as_bytes()).unwrap();
    stored.verify().unwrap();
    assert_eq!(stored.display(Format::Json).to_string(), FORMAT_1);
    assert_eq!(read(FORMAT_1), "ZZ[x, y] (9, 3*x, 3*y)");
}

#[test]
fn unknown_keys_are_ignored() {
    let extended = FORMAT_1.replace(r#""height""#, r#""degree": 1, "height""#);
    assert_eq!(Decomposition::read(extended.as_bytes()).unwrap().components().len(), 2);
}

#[test]
fn damaged_results_are_refused_with_the_cause() {
    for (damaged, cause) in [
        (FORMAT_1.replace(r#""format": 1"#, r#""format": 2"#), "format 2"),
        (FORMAT_1.replace(r#""height": 3, "#, ""), "missing field `height`"),
        (FORMAT_1.replace(r#"["9", "y""#, r#"["9", "z""#), "primary ideal of component 2"),
        (FORMAT_1[..200].to_owned(), "EOF"),
        (String::new(), "expected a decomposition"),
    ] {
        let error = Decomposition::read(damaged.as_bytes()).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
