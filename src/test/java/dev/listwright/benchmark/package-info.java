/** Measures the figures of docs/performance.md. Nothing here is a test: {@link dev.listwright.benchmark.Benchmarks} runs it. */
@NullMarked
package dev.listwright.benchmark;

import org.jspecify.annotations.NullMarked;
