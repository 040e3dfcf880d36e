# Each folder adds entries to this: test name -> [sources, dependencies].
unit_tests = {}

subdir('analysis')
subdir('io')
subdir('model')
subdir('layout')
subdir('render')

foreach name, parts : unit_tests
  test(name,
    executable('test-' + name, parts[0], include_directories: '.', dependencies: parts[1]),
    env: {'G_TEST_SRCDIR': meson.project_source_root() / 'tests', 'MVNET_CLI': mvnet_cli.full_path()},
    depends: mvnet_cli,
    protocol: 'tap',
    timeout: 300,
  )
endforeach
