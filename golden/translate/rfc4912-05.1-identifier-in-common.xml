<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Twin"
             identifier="2.999.2"
             schemaIdentity="urn:x-asn1-module:Twin">

  <namedType name="Cot" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="OtherTwin"
             identifier="2.999.2"
             schemaIdentity="urn:x-asn1-module:OtherTwin">

  <namedType name="Cot" type="asnx:REAL"/>

</asnx:module>
</modules>
