datadir = get_option('datadir')
i18n = import('i18n')
po_dir = meson.project_source_root() / 'po'

i18n.merge_file(
  type: 'desktop',
  input: '..' / app_id + '.desktop',
  output: app_id + '.desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)
i18n.merge_file(
  input: app_id + '.metainfo.xml',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)
i18n.merge_file(
  input: app_id + '.mime.xml',
  output: app_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'mime/packages',
)

install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')

install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
# For the program that runs from the build folder.
schemas = gnome.compile_schemas(depend_files: app_id + '.gschema.xml')

manual = custom_target('manual',
  output: 'mv-manual-resources.c',
  depfile: 'mv-manual-resources.d',
  command: [
    find_program('python3'), files('../build-aux/bundle-manual.py'),
    find_program('glib-compile-resources'), '@OUTPUT@', '@DEPFILE@',
  ],
)

foreach program : ['mvnet', 'mvnet-cli']
  install_man(configure_file(
    input: 'man' / program + '.1.in',
    output: program + '.1',
    configuration: {'VERSION': meson.project_version()},
  ))
  # Bash loads a completion by the name of its command.
  install_data('mvnet.bash', rename: program, install_dir: datadir / 'bash-completion/completions')
endforeach
