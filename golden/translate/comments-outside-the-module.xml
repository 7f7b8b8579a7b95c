<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Beacon">

  <annotation>TAG-LINE is no marker</annotation>

  <namedType name="Pulse">
    <type>
      <constrained type="asnx:INTEGER">
        <constrainedBy>
          <annotation>said once</annotation>
        </constrainedBy>
      </constrained>
    </type>
  </namedType>

</asnx:module>
