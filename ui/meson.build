resources = import('gnome').compile_resources('mv-resources', 'mvnet.gresource.xml',
  source_dir: ['.', '../data'],
  c_name: 'mv',
)
