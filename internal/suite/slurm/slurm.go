// Package slurm submits a suite as a job array, and a job that gathers its results.
package slurm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Work is what to submit. Its paths must mean the same on every node.
type Work struct {
	// Shard is the command of an array task, without --shard, and Gather that of the last job.
	Shard, Gather []string
	// Shards is the most tasks that the array may have.
	Shards int
	// Logs is the folder for what the jobs print.
	Logs string
	// Options are further arguments of sbatch, for both jobs.
	Options []string
}

// Jobs is what has been submitted.
type Jobs struct {
	Array, Gather string
	// Cluster is where both are, if that is not the local one.
	Cluster string
	Shards  int
}

// Submit returns once both jobs are in the queue, or neither is.
func Submit(ctx context.Context, w Work) (Jobs, error) {
	if strings.Contains(w.Logs, `\`) {
		return Jobs{}, fmt.Errorf("%s has a backslash in it, so Slurm cannot write there; choose another folder with --out", w.Logs)
	}
	limit, err := arrayLimit(ctx, clustersIn(w.Options))
	if err != nil {
		return Jobs{}, err
	}
	jobs := Jobs{Shards: min(w.Shards, limit)}
	if jobs.Shards < 1 {
		return Jobs{}, errors.New("this cluster allows no job arrays; submit each part yourself with --shard I/N, and then taishin gather")
	}
	// Indices start at 0, since they must lie below MaxArraySize.
	shard := fmt.Sprintf(`%s --shard "$((SLURM_ARRAY_TASK_ID + 1))/%d"`, quote(w.Shard), jobs.Shards)
	jobs.Array, jobs.Cluster, err = w.sbatch(ctx, shard, "taishin-suite", "slurm-%A_%a.log", fmt.Sprintf("--array=0-%d", jobs.Shards-1))
	if err != nil {
		return Jobs{}, fmt.Errorf("%w\nIf that is a limit on the number of jobs, ask for fewer than %d with --jobs", err, jobs.Shards)
	}
	// A job's number means something only on its own cluster.
	var there []string
	if jobs.Cluster != "" {
		there = []string{"--clusters=" + jobs.Cluster}
	}
	// It runs however the tasks end, so that it can say what is missing.
	role := append([]string{"--dependency=afterany:" + jobs.Array}, there...)
	jobs.Gather, _, err = w.sbatch(ctx, quote(w.Gather), "taishin-gather", "slurm-%j.log", role...)
	if err != nil {
		_, cancelling := call(context.WithoutCancel(ctx), "", "scancel", append(there, jobs.Array)...)
		return Jobs{}, errors.Join(err, cancelling)
	}
	return jobs, nil
}

// clustersIn returns the clusters that sbatch's options, or else its environment, name.
func clustersIn(options []string) []string {
	names := cmp.Or(os.Getenv("SBATCH_CLUSTERS"), os.Getenv("SLURM_CLUSTERS"))
	for i, option := range options {
		match := clustersOption.FindStringSubmatch(option)
		switch {
		case match == nil:
		case match[1]+match[2] != "":
			names = match[1] + match[2]
		case i+1 < len(options):
			names = options[i+1]
		}
	}
	return strings.FieldsFunc(names, func(c rune) bool { return c == ',' || c == ' ' })
}

var clustersOption = regexp.MustCompile(`^(?:--clusters?(?:=(.*))?|-M(.*))$`)

// arrayLimit returns the largest array that each of the clusters takes. It asks the
// local one if none is named, or none of those answers.
func arrayLimit(ctx context.Context, clusters []string) (int, error) {
	var limits []int
	for _, name := range clusters {
		if config, err := call(ctx, "", "scontrol", "--clusters="+name, "show", "config"); err == nil {
			limits = append(limits, largestArray(config))
		}
	}
	if limits != nil {
		return slices.Min(limits), nil
	}
	config, err := call(ctx, "", "scontrol", "show", "config")
	return largestArray(config), err
}

var limitSetting = regexp.MustCompile(`\b(MaxArraySize|max_array_tasks|MaxJobCount)\s*=\s*(\d+)`)

// largestArray reads the output of scontrol show config. Each task counts as a
// job, and one job is left for gathering.
func largestArray(config string) int {
	limits := map[string]int{"MaxArraySize": 1001, "max_array_tasks": 1 << 30, "MaxJobCount": 10000} // Slurm's defaults
	for _, match := range limitSetting.FindAllStringSubmatch(config, -1) {
		limits[match[1]], _ = strconv.Atoi(match[2]) // It is the largest int if too large.
	}
	return min(limits["MaxArraySize"], limits["max_array_tasks"], limits["MaxJobCount"]-1)
}

// sbatch puts the user's options before those on which the suite depends, so that these win.
func (w Work) sbatch(ctx context.Context, command, name, log string, role ...string) (id, cluster string, err error) {
	script := "#!/bin/sh\nexec " + command + ` --threads "${SLURM_CPUS_PER_TASK:-1}"` + "\n"
	log = strings.ReplaceAll(w.Logs, "%", "%%") + "/" + log
	args := slices.Concat([]string{"--job-name=" + name, "--output=" + log}, w.Options, []string{"--parsable", "--ntasks=1"}, role)
	answer, err := call(ctx, script, "sbatch", args...)
	if err != nil {
		return "", "", err
	}
	id, cluster, _ = strings.Cut(strings.TrimSpace(answer), ";")
	if _, err := strconv.ParseUint(id, 10, 64); err != nil {
		return "", "", fmt.Errorf("sbatch gave no job number, but %q", answer)
	}
	return id, cluster, nil
}

func quote(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	return strings.Join(quoted, " ")
}

func call(ctx context.Context, input, program string, args ...string) (string, error) {
	command := exec.CommandContext(ctx, program, args...)
	command.Stdin = strings.NewReader(input)
	output, err := command.Output()
	if exit, failed := errors.AsType[*exec.ExitError](err); failed {
		return "", fmt.Errorf("%s failed: %s", program, strings.TrimSpace(string(exit.Stderr)+string(output)))
	}
	if errors.Is(err, exec.ErrNotFound) {
		return "", fmt.Errorf("there is no %s on the PATH; --slurm works on a cluster's login node", program)
	}
	return string(output), err
}
