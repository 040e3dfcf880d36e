<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.example.MvNet</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>MvNet</name>
  <summary>Explore networks and their attributes</summary>
  <developer_name>The MvNet project</developer_name>
  <description>
    <p>MvNet shows how the structure of a network relates to the attributes of its nodes. Brush a group in any of five linked views, and the others say what makes it different.</p>
    <ul>
      <li>Find which attributes the ties follow</li>
      <li>Lay a network out by its edges, by its attributes, or by both</li>
      <li>Open GraphML, GEXF, GML, Pajek, JSON, CSV and Excel files</li>
      <li>Export figures as PNG, SVG or PDF</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.example.MvNet.desktop</launchable>
  <translation type="gettext">mvnet</translation>
  <provides>
    <binary>mvnet</binary>
    <binary>mvnet-cli</binary>
    <mediatype>application/x-mvnet-project</mediatype>
    <mediatype>application/graphml+xml</mediatype>
    <mediatype>application/gexf+xml</mediatype>
    <mediatype>text/x-arff</mediatype>
    <mediatype>text/x-pajek</mediatype>
    <mediatype>application/x-xgmml</mediatype>
    <mediatype>text/x-matrix-market</mediatype>
    <mediatype>text/x-ucinet-dl</mediatype>
    <mediatype>text/x-vna</mediatype>
    <mediatype>text/x-gdf</mediatype>
  </provides>
  <requires>
    <display_length compare="ge">700</display_length>
  </requires>
  <supports>
    <control>pointing</control>
    <control>keyboard</control>
  </supports>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-24"/>
  </releases>
</component>
