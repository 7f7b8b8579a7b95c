<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="EmptySection">

  <encodingControls>
    <GSER/>
  </encodingControls>

</asnx:module>
