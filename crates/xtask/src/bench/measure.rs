//! Runs criterion and reads its samples.

use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

/// Short rounds spread each contender's samples over the run, so a busy spell cannot favour another.
const ROUNDS: usize = 24;
/// One round in this many also has the sizes that outgrow the cache, which take far longer.
const FULL_EVERY: usize = 6;
const CRITERION_FLAGS: &str = "--warm-up-time 0.002 --measurement-time 0.01 --nresamples 1001";
/// Groups whose name ends in no number, or in one of up to five digits.
const IN_CACHE: &str = "^[a-z-]+[0-9]{0,5}/";

#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    Default,
    Native,
}

/// Nanoseconds a point in the fastest sample, by benchmark group and then by contender.
#[derive(Default)]
pub struct Results(BTreeMap<String, BTreeMap<String, f64>>);

impl Results {
    pub fn record(&mut self, group: &str, name: &str, nanoseconds: f64) {
        let best = self.0.entry(group.to_owned()).or_default().entry(name.to_owned()).or_insert(nanoseconds);
        *best = best.min(nanoseconds);
    }

    /// A group's contenders, fastest first.
    pub fn ranking(&self, group: &str) -> Vec<(&str, f64)> {
        let mut ranking: Vec<_> =
            self.0.get(group).into_iter().flatten().map(|(name, &ns)| (&**name, ns)).collect();
        ranking.sort_by(|a, b| a.1.total_cmp(&b.1));
        ranking
    }

    /// The time of the fastest contender whose name passes the test.
    pub fn fastest(&self, group: &str, test: impl Fn(&str) -> bool) -> Result<f64, String> {
        let found = self.ranking(group).into_iter().find(|(name, _)| test(name));
        found.map(|(_, ns)| ns).ok_or_else(|| format!("the benchmark group {group} lacks a result"))
    }

    pub fn time(&self, group: &str, name: &str) -> Result<f64, String> {
        self.fastest(group, |other| other == name)
    }
}

pub fn target_folder(root: &Path) -> PathBuf {
    root.join(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

pub fn run(root: &Path, build: Build) -> Result<Results, String> {
    let target = target_folder(root);
    let samples = target.join("bench-samples");
    let (label, flags) =
        if build == Build::Native { ("native", "-Ctarget-cpu=native") } else { ("default", "") };
    let mut results = Results::default();
    for round in 1..=ROUNDS {
        eprintln!("Measuring the {label} build, round {round} of {ROUNDS}");
        if samples.exists() {
            fs::remove_dir_all(&samples)
                .map_err(|error| format!("cannot clear {}: {error}", samples.display()))?;
        }
        let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
            .args([
                "bench",
                "--quiet",
                "--package",
                "benches",
                "--no-default-features",
                "--bench",
                "transform",
                "--",
            ])
            .args(CRITERION_FLAGS.split(' '))
            .args((round % FULL_EVERY != 0).then_some(IN_CACHE))
            .current_dir(root)
            // This variable outranks any flags in the user's environment or configuration.
            .env("CARGO_ENCODED_RUSTFLAGS", flags)
            .env(
                "CARGO_TARGET_DIR",
                if build == Build::Native { target.join("native") } else { target.clone() },
            )
            .env("CRITERION_HOME", &samples)
            .stdout(Stdio::null())
            .output()
            .map_err(|error| format!("cannot run cargo: {error}"))?;
        if !output.status.success() {
            return Err(format!("cargo bench failed:\n{}", String::from_utf8_lossy(&output.stderr)));
        }
        for group in folders(&samples)? {
            for benchmark in folders(&group)? {
                read(&benchmark.join("new"), &mut results)
                    .ok_or_else(|| format!("cannot read criterion's results in {}", benchmark.display()))?;
            }
        }
    }
    Ok(results)
}

fn folders(parent: &Path) -> Result<Vec<PathBuf>, String> {
    let entries =
        fs::read_dir(parent).map_err(|error| format!("cannot list {}: {error}", parent.display()))?;
    Ok(entries
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.is_dir() && !path.ends_with("report"))
        .collect())
}

fn read(folder: &Path, results: &mut Results) -> Option<()> {
    let json = |file: &str| serde_json::from_slice::<Value>(&fs::read(folder.join(file)).ok()?).ok();
    let (about, samples) = (json("benchmark.json")?, json("sample.json")?);
    let points = about["throughput"]["Elements"].as_f64()?;
    for (time, calls) in samples["times"].as_array()?.iter().zip(samples["iters"].as_array()?) {
        let nanoseconds = time.as_f64()? / calls.as_f64()? / points;
        results.record(about["group_id"].as_str()?, about["function_id"].as_str()?, nanoseconds);
    }
    Some(())
}

/// The processor, its best vector instructions, the system and the compiler.
pub fn machine() -> String {
    let said = |program: &str, args: &[&str]| {
        let output =
            Command::new(program).args(args).output().ok().filter(|output| output.status.success())?;
        Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name: &str| {
        let (_, value) =
            info.lines().filter_map(|line| line.split_once(':')).find(|(key, _)| key.trim() == name)?;
        Some(value.trim())
    };
    let processor = field("model name")
        .map(|name| field("cpu family").map_or(name.to_owned(), |family| format!("{name} (family {family})")))
        .or_else(|| said("sysctl", &["-n", "machdep.cpu.brand_string"]))
        .or_else(|| env::var("PROCESSOR_IDENTIFIER").ok())
        .unwrap_or(env::consts::ARCH.to_owned());
    let compiler = said("rustc", &["--version"]).unwrap_or_default();
    let compiler = compiler.split(" (").next().unwrap_or_default();
    format!("{processor} with {}, one core, {}, {compiler}", vector_instructions(), env::consts::OS)
}

fn vector_instructions() -> &'static str {
    cfg_select! {
        target_arch = "x86_64" => {
            if is_x86_feature_detected!("avx512f") {
                "AVX-512"
            } else if is_x86_feature_detected!("avx2") {
                "AVX2"
            } else {
                "SSE2"
            }
        }
        target_arch = "aarch64" => { "NEON" }
        _ => { "its default instructions" }
    }
}
