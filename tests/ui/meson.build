executable('combine', 'combine.c',
  objects: mvnet.extract_objects('export/mv-export-job.c', 'dialogs/mv-dialogs.c'),
  dependencies: views_dep,
)
