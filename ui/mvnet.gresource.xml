<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/example/MvNet">
    <file>mv-columns-dialog.ui</file>
    <file>mv-derive-dialog.ui</file>
    <file>mv-help-window.ui</file>
    <file>mv-import-dialog.ui</file>
    <file>mv-start-page.ui</file>
    <file>mv-window.ui</file>
    <file>style.css</file>
    <file>style-hc.css</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file alias="gtk/menus.ui">menus.ui</file>
    <file compressed="true">samples/company.graphml</file>
    <file compressed="true">samples/papers.graphml</file>
    <file compressed="true">samples/village.graphml</file>
  </gresource>
  <gresource prefix="/org/example/MvNet/icons/scalable/actions">
    <file alias="mv-lasso-symbolic.svg">icons/mv-lasso-symbolic.svg</file>
    <file alias="mv-angle-symbolic.svg">icons/mv-angle-symbolic.svg</file>
    <file alias="mv-orbit-symbolic.svg">icons/mv-orbit-symbolic.svg</file>
    <file alias="mv-pan-symbolic.svg">icons/mv-pan-symbolic.svg</file>
    <file alias="mv-rectangle-symbolic.svg">icons/mv-rectangle-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/example/MvNet/icons/scalable/apps">
    <file alias="org.example.MvNet.svg">icons/org.example.MvNet.svg</file>
    <file alias="org.example.MvNet-symbolic.svg">icons/org.example.MvNet-symbolic.svg</file>
  </gresource>
</gresources>
