<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Scribbles"
             tagDefault="explicit">

  <namedType name="Noted">
    <type>
      <constrained type="asnx:NULL">
        <constrainedBy>
          <annotation>bell� end
next line</annotation>
        </constrainedBy>
      </constrained>
    </type>
  </namedType>

</asnx:module>
