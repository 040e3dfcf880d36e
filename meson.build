project('mvnet', 'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
gnome = import('gnome')
app_id = 'org.example.MvNet'

config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('SCHEMADIR', get_option('prefix') / get_option('datadir') / 'glib-2.0/schemas')
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-DGETTEXT_PACKAGE="mvnet"',
  '-DG_LOG_DOMAIN="mvnet"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    # Callbacks have fixed signatures, and option tables leave most fields at zero.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    # Fused multiply-adds would make results depend on the processor.
    '-ffp-contract=off',
    '-fno-math-errno',
  ),
  language: 'c',
)

# See src/model/util/mv-check.h.
if get_option('debug') or get_option('b_sanitize') != 'none'
  add_project_arguments('-DMV_CHECKS', language: 'c')
endif

# Applied to the source only, not to the tests.
strict_args = []
if get_option('strict')
  strict_args = cc.get_supported_arguments(
    '-Werror', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wwrite-strings',
    '-Wformat=2', '-Wundef', '-Wvla', '-Wpointer-arith', '-Wold-style-definition',
    '-Wduplicated-cond', '-Wlogical-op',
  )
endif

includes = include_directories('.', 'src')

subdir('data')
subdir('po')
subdir('ui')

subdir('src')
if get_option('tests')
  subdir('tests')
endif

# Where a distribution's package is being built, with DESTDIR, meson leaves these to the package.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
