//! Prints the paper's table beside Singular, if it is installed, and primdecz by thread count.
//! Draws the same in `docs/paper.svg`.

#[path = "support/process.rs"]
mod process;

use std::error::Error;

use plotters::prelude::*;
use primdecz::{Format, Ideal};
use process::{PRIMDECZ, is_installed, median, once, scratch};

/// Table 1 of the paper: seconds with one to four processes, on an AMD Opteron 6174 in 2011.
const PUBLISHED: [[u32; 4]; 7] = [
    [604, 383, 339, 249],
    [757, 480, 392, 350],
    [907, 542, 396, 396],
    [17, 9, 7, 4],
    [10, 6, 5, 4],
    [21, 14, 10, 8],
    [39, 35, 34, 31],
];
/// Singular is stopped once it has taken this many times our time, and at least a minute.
const PATIENCE: f64 = 1100.0;

struct Row {
    /// Singular's seconds, and whether it finished.
    singular: Option<(f64, bool)>,
    ours: Vec<f64>,
}

fn main() -> Result<(), Box<dyn Error>> {
    let cores = std::thread::available_parallelism()?.get();
    let threads: Vec<String> = (1..=cores.min(4)).map(|count| count.to_string()).collect();
    println!(
        "| Example | Paper, 1 / 2 / 3 / 4 processes | Singular | primdecz, {} threads | Singular / one thread | Peak memory |",
        threads.join(" / ")
    );
    println!("|---|---|---|---|---|---|");
    let mut rows = Vec::new();
    for (number, published) in (1..).zip(PUBLISHED) {
        let path = format!("{}/examples/paper/example-{number}.txt", env!("CARGO_MANIFEST_DIR"));
        let run = |threads: &String| median(&[PRIMDECZ, "decompose", "--threads", threads, &path]);
        let runs = threads.iter().map(run).collect::<Result<Vec<_>, _>>()?;
        let ours: Vec<f64> = runs.iter().map(|run| run.seconds).collect();
        let limit = (PATIENCE * ours[0]).max(60.0);
        let singular = is_installed("Singular").then(|| singular(&path, limit)).transpose()?;
        let (time, ratio) =
            singular.map_or(("not installed".to_owned(), String::new()), |(seconds, is_done)| {
                let bound = if is_done { "" } else { "> " };
                (format!("{bound}{seconds:.1} s"), format!("{bound}{:.0}", seconds / ours[0]))
            });
        let published = published.map(|seconds| seconds.to_string()).join(" / ");
        let times = Vec::from_iter(ours.iter().map(|seconds| format!("{seconds:.3}"))).join(" / ");
        let memory = runs.iter().map(|run| run.megabytes).fold(0.0, f64::max);
        println!("| {number} | {published} s | {time} | {times} s | {ratio} | {memory:.0} MB |");
        rows.push(Row { singular, ours });
    }
    plot(&rows)
}

/// The time of `primdecZ` alone, without start-up; the limit if it does not finish.
fn singular(path: &str, limit: f64) -> Result<(f64, bool), Box<dyn Error>> {
    let ideal: Ideal = std::fs::read_to_string(path)?.parse()?;
    let script = format!(
        "LIB \"primdecint.lib\"; system(\"--ticks-per-sec\", 1000);\n{}\n\
         int Start = rtimer; list Answer = primdecZ(I); print(rtimer - Start); quit;",
        ideal.display(Format::Singular)
    );
    match once(
        &["Singular", "-q", "--no-rc", "--no-warn", &scratch("script", &script)?],
        limit + 1.0,
    )?
    .output
    {
        Some(output) => {
            Ok((output.trim().lines().last().unwrap_or("").parse::<f64>()? / 1000.0, true))
        }
        None => Ok((limit, false)),
    }
}

fn plot(rows: &[Row]) -> Result<(), Box<dyn Error>> {
    let path = format!("{}/docs/paper.svg", env!("CARGO_MANIFEST_DIR"));
    let area = SVGBackend::new(&path, (760, 420)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .margin(12)
        .x_label_area_size(40)
        .y_label_area_size(60)
        .build_cartesian_2d(0..8, (0.005..20000.0).log_scale())?;
    chart
        .configure_mesh()
        .x_desc("example")
        .y_desc("seconds")
        .max_light_lines(0)
        .x_label_formatter(&|number: &i32| {
            if (1..8).contains(number) { number.to_string() } else { String::new() }
        })
        .draw()?;
    let singular = |wanted: bool| {
        rows.iter().map(move |row| row.singular.filter(|run| run.1 == wanted).map(|run| run.0))
    };
    let series: [(&str, ShapeStyle, Vec<Option<f64>>); 5] = [
        (
            "the paper, one process (2011)",
            BLACK.filled(),
            PUBLISHED.map(|row| Some(row[0].into())).to_vec(),
        ),
        ("Singular", RED.filled(), singular(true).collect()),
        ("Singular, stopped without an answer", RED.into(), singular(false).collect()),
        (
            "primdecz, one thread",
            BLUE.filled(),
            rows.iter().map(|row| row.ours.first().copied()).collect(),
        ),
        (
            "primdecz, most threads",
            BLUE.into(),
            rows.iter().map(|row| row.ours.last().copied()).collect(),
        ),
    ];
    for (name, style, times) in series {
        let points = (1..)
            .zip(times)
            .filter_map(|(number, seconds)| Some(Circle::new((number, seconds?), 5, style)));
        chart
            .draw_series(points)?
            .label(name)
            .legend(move |(x, y)| Circle::new((x + 10, y), 5, style));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperRight)
        .background_style(WHITE)
        .border_style(BLACK)
        .draw()?;
    Ok(area.present()?)
}
