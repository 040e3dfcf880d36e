datadir = get_option('datadir')

install_data('..' / app_id + '.desktop', install_dir: datadir / 'applications')
install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
