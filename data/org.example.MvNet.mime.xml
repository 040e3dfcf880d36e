<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-mvnet-project">
    <comment>MvNet project</comment>
    <sub-class-of type="application/zip"/>
    <generic-icon name="org.example.MvNet"/>
    <glob pattern="*.mvnet"/>
    <!-- The zip's first entry. An extra field of any length may follow its name. -->
    <magic priority="70">
      <match type="string" offset="0" value="PK\003\004">
        <match type="string" offset="30" value="mimetype">
          <match type="string" offset="38:100" value="application/x-mvnet-project"/>
        </match>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/graphml+xml">
    <comment>GraphML network</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.graphml"/>
    <root-XML namespaceURI="http://graphml.graphdrawing.org/xmlns" localName="graphml"/>
    <magic priority="60">
      <match type="string" offset="0:256" value="&lt;graphml"/>
    </magic>
  </mime-type>
  <mime-type type="application/gexf+xml">
    <comment>GEXF network</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.gexf"/>
    <root-XML namespaceURI="http://www.gexf.net/1.1draft" localName="gexf"/>
    <root-XML namespaceURI="http://www.gexf.net/1.2draft" localName="gexf"/>
    <root-XML namespaceURI="http://gexf.net/1.3" localName="gexf"/>
    <magic priority="60">
      <match type="string" offset="0:256" value="&lt;gexf"/>
    </magic>
  </mime-type>
  <mime-type type="text/x-arff">
    <comment>ARFF table</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.arff"/>
    <magic priority="50">
      <match type="string" offset="0" value="@relation"/>
      <match type="string" offset="0" value="@RELATION"/>
    </magic>
  </mime-type>
  <!-- Other programs use the ending .net too, so those files go by their content. -->
  <mime-type type="text/x-pajek">
    <comment>Pajek network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.paj"/>
    <magic priority="50">
      <match type="string" offset="0" value="*Vertices"/>
      <match type="string" offset="0" value="*vertices"/>
      <match type="string" offset="0" value="*Network"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-xgmml">
    <comment>XGMML network</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.xgmml"/>
    <root-XML namespaceURI="http://www.cs.rpi.edu/XGMML" localName="graph"/>
  </mime-type>
  <mime-type type="text/x-matrix-market">
    <comment>Matrix Market matrix</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mtx"/>
    <magic priority="50">
      <match type="string" offset="0" value="%%MatrixMarket"/>
    </magic>
  </mime-type>
  <mime-type type="text/x-ucinet-dl">
    <comment>UCINET DL network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.dl"/>
  </mime-type>
  <mime-type type="text/x-vna">
    <comment>VNA network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.vna"/>
  </mime-type>
  <mime-type type="text/x-gdf">
    <comment>GDF network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gdf"/>
    <magic priority="50">
      <match type="string" offset="0" value="nodedef&gt;"/>
    </magic>
  </mime-type>
</mime-info>
