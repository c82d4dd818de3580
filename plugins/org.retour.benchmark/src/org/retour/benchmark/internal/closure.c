/*
 * The benchmark's baseline for mutual reachability: isl's transitive closure of a net's step relation, intersected
 * with its inverse and joined with equality. isl may over-approximate a closure, and says whether it did.
 *
 * Usage: closure RELATION BYTES, where the file RELATION holds a map in isl's notation and BYTES limits the memory.
 * It prints a line for each cell of the results: the column's title, a tab and the value.
 */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

#include <isl/ctx.h>
#include <isl/map.h>
#include <isl/space.h>

static double now(void)
{
	struct timespec time;
	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv)
{
	FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
	if (!file) {
		fputs("usage: closure RELATION BYTES\n", stderr);
		return 2;
	}
	struct rlimit memory;
	memory.rlim_cur = memory.rlim_max = strtoull(argv[2], NULL, 10);
	if (setrlimit(RLIMIT_AS, &memory) != 0)
		perror("closure: the memory is not limited");

	isl_ctx *context = isl_ctx_alloc();
	isl_map *step = isl_map_read_from_file(context, file);
	fclose(file);

	double start = now();
	isl_bool exact = isl_bool_false;
	isl_map *equality = isl_map_identity(isl_map_get_space(step));
	isl_map *forward = isl_map_transitive_closure(step, &exact);
	/* An inexact closure does not count, so no time is spent on it. */
	if (exact == isl_bool_true) {
		isl_map *backward = isl_map_reverse(isl_map_copy(forward));
		forward = isl_map_union(isl_map_intersect(forward, backward), isl_map_copy(equality));
	}
	double seconds = now() - start;

	int failed = !forward;
	if (!failed)
		printf("isl\t%s\nisl_inside_s\t%.5f\n", exact == isl_bool_true ? "exact" : "inexact", seconds);
	isl_map_free(forward);
	isl_map_free(equality);
	isl_ctx_free(context);
	return failed;
}
