# The template comes from `meson compile mvnet-pot`. Translations are listed in LINGUAS.
# Building either program builds the catalogues too, so that it finds them in the build folder.
catalogues = import('i18n').gettext('mvnet',
  preset: 'glib',
  args: ['--add-comments=Translators', '--add-location=file',
         '--keyword=mv_text_plural:1,2', '--keyword=mv_text_add_plural:2,3'],
)[0]
