//! The workloads, for all benchmarks.

use std::path::{Path, PathBuf};
use std::{env, fs};

use wise::{ParseOptions, Program};

/// A correct program. The task is the verdict `safe`.
pub struct Workload {
    pub name: String,
    pub path: PathBuf,
    pub text: String,
    /// The condition on its `# assume:` line.
    pub assumption: String,
}

impl Workload {
    /// The workloads in a folder of `benches`, or those of them that the command line names.
    pub fn all_in(folder: &str) -> Vec<Workload> {
        let wanted: Vec<String> =
            env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches").join(folder);
        let mut paths: Vec<PathBuf> =
            fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        let all = paths.into_iter().filter(|path| path.is_file()).map(Workload::read);
        all.filter(|workload| wanted.is_empty() || wanted.contains(&workload.name)).collect()
    }

    fn read(path: PathBuf) -> Workload {
        let text = fs::read_to_string(&path).unwrap();
        let assumption =
            text.lines().find_map(|line| line.strip_prefix("# assume: ")).unwrap_or("true").into();
        Workload {
            name: path.file_stem().unwrap().to_string_lossy().into(),
            path,
            text,
            assumption,
        }
    }

    pub fn program(&self) -> Program {
        let mut options = ParseOptions::default();
        options.assumptions.push(self.assumption.clone());
        Program::parse_with(&self.text, &options).unwrap()
    }
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
