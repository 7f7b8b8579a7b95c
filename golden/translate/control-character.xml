<?xml version="1.1" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Control"
             tagDefault="explicit">

  <namedValue name="bell" type="asnx:IA5String" literalValue="ring&#x7;"/>

</asnx:module>
