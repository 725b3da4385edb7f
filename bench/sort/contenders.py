"""The commands that are timed: jobdeck on each workload, and the peers that are installed."""

import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import data

HERE = Path(__file__).resolve().parent
SORT = "SORT FIELDS=(1,10,CH,A)"
SUM = ["SORT FIELDS=(1,8,CH,A,9,4,PD,A)", "SUM FIELDS=(13,8,PD)"]

# Every record passes and gets its bytes back, so that the output can be checked against the plain sort's.
PIPELINE = [
    "INCLUDE COND=(11,1,CH,GE,C' ',AND,21,2,CH,NE,X'0000')",
    "INREC BUILD=(51,50,1,50)",
    "SORT FIELDS=(51,10,CH,A)",
    "OUTFIL INCLUDE=(1,1,CH,NE,X'00'),BUILD=(51,50,1,50)",
]

Command = list[str | Path]


@dataclass(frozen=True)
class Bench:
    """Each contender is a method that prepares its input and gives its command, or None if it is not installed."""

    jobdeck: Path
    work: Path
    records: int

    @property
    def output(self) -> Path:
        return self.work / "output"

    def random_file(self, records: int) -> Path:
        return data.stored(self.work / f"random-{records}", lambda: data.fixed(records))

    def postings_file(self) -> Path:
        return data.stored(self.work / f"postings-{self.records}", lambda: data.postings(self.records // 2))

    def ordered_file(self, order: str) -> Path:
        path = self.work / f"ordered-{order}-{self.records}"
        if not path.exists():
            subprocess.run(self.sort(self.random_file(self.records), f"SORT FIELDS=(1,10,CH,{order})"), check=True)
            self.output.rename(path)
        return path

    def equal_file(self) -> Path:
        return data.stored(self.work / f"equal-{self.records}", lambda: data.fixed(self.records, equal_keys=True))

    def sort(self, source: Path, *arguments: str, recfm: str = "F", lrecl: int = data.RECORD) -> Command:
        files: Command = ["--in", source, "--out", self.output, "--work-dir", self.work, "--home", self.work / "home"]
        shape = ["--recfm", recfm, "--lrecl", str(lrecl), "--code-page", "ISO-8859-1"]
        return [self.jobdeck, "sort", *files, *shape, *arguments]

    def plain(self) -> Command:
        return self.sort(self.random_file(self.records), SORT)

    def spilling(self) -> Command:
        return [*self.plain(), "--memory", "128m"]

    def step(self) -> Command:
        home: Command = ["--home", self.work / "home"]
        source = self.random_file(self.records)
        self.quietly([self.jobdeck, "dataset", "import", source, "BENCH.IN", "--binary", "--lrecl", "100", *home])
        return [self.jobdeck, "run", HERE / "step.jcl", *home]

    def end_step(self, export: bool) -> None:
        """Moves the step's output where the others leave theirs, and keeps its deletion out of the next timing."""
        home: Command = ["--home", self.work / "home"]
        if export:
            self.quietly([self.jobdeck, "dataset", "export", "BENCH.OUT", self.output, "--binary", *home])
        self.quietly([self.jobdeck, "dataset", "delete", "BENCH.OUT", *home])

    def summing(self) -> Command:
        return self.sort(self.postings_file(), *SUM)

    def variable(self) -> Command:
        source = data.stored(self.work / f"variable-{self.records}", lambda: data.variable(self.records))
        return self.sort(source, "SORT FIELDS=(5,10,CH,A)", recfm="V", lrecl=180)

    def variable_spilling(self) -> Command:
        return [*self.variable(), "--memory", "128m"]

    def pipeline(self) -> Command:
        return self.sort(self.random_file(self.records), *PIPELINE)

    def ascending(self) -> Command:
        return self.sort(self.ordered_file("A"), SORT)

    def descending(self) -> Command:
        return self.sort(self.ordered_file("D"), SORT)

    def equal(self) -> Command:
        return self.sort(self.equal_file(), SORT)

    def bounded(self) -> Command:
        return [*self.plain(), "--memory", "512m"]

    def bounded_tenfold(self) -> Command:
        return self.sort(self.random_file(10 * self.records), SORT, "--memory", "512m")

    def copy(self) -> Command:
        return ["cp", self.random_file(self.records), self.output]

    def copy_tenfold(self) -> Command:
        """Shows how the machine itself scales when that much is written."""
        return ["cp", self.random_file(10 * self.records), self.output]

    def gnu_sort(self) -> Command | None:
        """Its best setting on this data: whole lines, and a buffer small enough for the cache."""
        program = shutil.which(os.environ.get("GNU_SORT", "sort"))
        if program is None or "GNU" not in subprocess.run([program, "--version"], capture_output=True, text=True).stdout:
            return None
        options: Command = [f"--parallel={os.cpu_count()}", "-S", "128M", "-T", self.work, "-o", self.output]
        return ["env", "LC_ALL=C", program, *options, self.random_file(self.records)]

    def duckdb(self) -> Command | None:
        jar = os.environ.get("DUCKDB_JAR")
        if not jar:
            return None
        subprocess.run(["javac", "-d", self.work, HERE / "DuckSort.java"], check=True)
        return ["java", "-cp", f"{jar}{os.pathsep}{self.work}", "DuckSort", self.random_file(self.records), self.output]

    def gcsort(self) -> Command | None:
        program = shutil.which(os.environ.get("GCSORT", "gcsort"))
        if program is None:
            return None
        cards = self.work / "gcsort.cards"
        files = [f"USE {self.postings_file()} RECORD F,100 ORG SQ", f"GIVE {self.output} RECORD F,100 ORG SQ"]
        cards.write_text("".join(f" {line}\n" for line in SUM + files))
        return ["env", "GCSORT_MEMSIZE=2000000000", f"GCSORT_PATHTMP={self.work}/", program, "TAKE", cards]

    @staticmethod
    def quietly(command: Command) -> None:
        subprocess.run(command, check=True, capture_output=True)
