<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Bakery">

  <namedType name="Loaves" type="asnx:INTEGER"/>

  <namedType name="Batch" type="Loaves"/>

  <namedType name="Oven">
    <type>
      <sequence/>
    </type>
  </namedType>

  <namedType name="RYE" type="Batch"/>

</asnx:module>
