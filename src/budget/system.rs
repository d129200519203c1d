//! What the operating system says about memory. Where it says nothing, nothing is limited.

use std::fs;
use std::path::Path;

use sysinfo::{MemoryRefreshKind, System};

/// The size of this process, in bytes.
#[derive(Default)]
pub(super) struct Size {
    pub(super) resident: u64,
    pub(super) address_space: u64,
}

pub(super) fn size() -> Size {
    match memory_stats::memory_stats() {
        Some(stats) => Size { resident: stats.physical_mem as u64, address_space: stats.virtual_mem as u64 },
        None => Size::default(),
    }
}

/// What `ulimit -v` sets.
#[cfg(target_os = "linux")]
pub(super) fn address_space_limit() -> Option<u64> {
    rustix::process::getrlimit(rustix::process::Resource::As).current
}

#[cfg(not(target_os = "linux"))]
pub(super) fn address_space_limit() -> Option<u64> {
    None
}

/// The bytes by which this process can grow without swapping or being killed.
pub(super) fn free_memory() -> u64 {
    let mut system = System::new();
    system.refresh_memory_specifics(MemoryRefreshKind::nothing().with_ram());
    let physical = match system.total_memory() {
        0 => u64::MAX,
        _ if cfg!(target_os = "linux") => system.available_memory(),
        // Other systems page out or compress what is idle, so they report little as available.
        total => total.saturating_sub(size().resident),
    };
    let membership = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    physical.min(free_in_control_groups(Path::new("/sys/fs/cgroup"), &membership))
}

/// Where one version of Linux's control groups keeps its figures.
struct Files {
    folder: &'static str,
    limit: &'static str,
    /// The keys of `memory.stat` for the memory that cannot be given back, as cached files can. Shared memory,
    /// which includes the files of a tmpfs, counts as cache but has no disk to go to.
    held: [&'static str; 2],
}

const VERSION_1: Files = Files { folder: "memory", limit: "memory.limit_in_bytes", held: ["total_rss", "total_shmem"] };
const VERSION_2: Files = Files { folder: "", limit: "memory.max", held: ["anon", "shmem"] };

/// The least room in the groups of this process and in those above them. sysinfo reads only the
/// root group, which misses the limits that systemd and batch schedulers set.
fn free_in_control_groups(root: &Path, membership: &str) -> u64 {
    let mut least = u64::MAX;
    for line in membership.lines() {
        let [_, controllers, group] = line.splitn(3, ':').collect::<Vec<_>>()[..] else { continue };
        let files = match controllers {
            "" => VERSION_2,
            _ if controllers.split(',').any(|controller| controller == "memory") => VERSION_1,
            _ => continue,
        };
        for group in Path::new(group.trim_start_matches('/')).ancestors() {
            if let Some(free) = free_in_group(&root.join(files.folder).join(group), &files) {
                least = least.min(free);
            }
        }
    }
    least
}

fn free_in_group(folder: &Path, files: &Files) -> Option<u64> {
    let limit: u64 = fs::read_to_string(folder.join(files.limit)).ok()?.trim().parse().ok()?;
    // Version 1 writes a huge number for no limit, and its statistics are slow to gather.
    if limit >= 1 << 60 {
        return None;
    }
    let statistics = fs::read_to_string(folder.join("memory.stat")).unwrap_or_default();
    let mut free = limit;
    for (key, bytes) in statistics.lines().filter_map(|line| line.split_once(' ')) {
        if files.held.contains(&key) {
            free = free.saturating_sub(bytes.parse().unwrap_or(0));
        }
    }
    Some(free)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_group_above_the_process_counts() {
        let root = tempfile::tempdir().unwrap();
        let write = |path: &str, content: &str| {
            let path = root.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        };
        write("jobs/memory.max", "1000\n");
        write("jobs/memory.stat", "anon_thp 7\nanon 300\nfile 600\nshmem 50\nshmem_thp 9\n");
        write("jobs/mine/memory.max", "max\n");
        write("memory/old/memory.limit_in_bytes", "500\n");
        write("memory/old/memory.stat", "rss 1\nshmem 2\ntotal_rss 100\ntotal_shmem 20\n");

        assert_eq!(free_in_control_groups(root.path(), "0::/jobs/mine\n"), 650);
        assert_eq!(free_in_control_groups(root.path(), "5:cpu:/jobs\n4:memory:/old\n"), 380);
        assert_eq!(free_in_control_groups(root.path(), "0::/elsewhere\n"), u64::MAX);
    }
}
