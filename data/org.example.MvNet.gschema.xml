<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="mvnet">
  <schema id="org.example.MvNet" path="/org/example/MvNet/">
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Whether windows are light or dark, or follow the system</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1440, 900)</default>
      <summary>The width and height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximised</summary>
    </key>
  </schema>
</schemalist>
