fuzz_deps = [io_dep, layout_dep]

if get_option('fuzz')
  executable('fuzz', 'targets.c', dependencies: fuzz_deps, link_args: '-fsanitize=fuzzer')
else
  test('fuzz-replay',
    executable('replay', 'targets.c', 'replay.c', dependencies: fuzz_deps),
    env: {'G_TEST_SRCDIR': meson.current_source_dir()},
    protocol: 'tap',
    timeout: 300,
  )
endif
