// Package golden holds the project's own inputs with their expected results, and the
// tests, fuzz targets and benchmarks that run the whole pipeline. It exports nothing.
package golden
