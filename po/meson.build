# The template comes from `meson compile mvnet-pot`. Translations are listed in LINGUAS.
import('i18n').gettext('mvnet', preset: 'glib', args: ['--add-comments=Translators'])
