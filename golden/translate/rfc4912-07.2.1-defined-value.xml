<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:h="urn:example:hours"
             name="Clocks">

  <import name="Hours" namespace="urn:example:hours"/>

  <namedValue name="local" type="asnx:INTEGER" literalValue="6"/>

  <namedValue name="copy" type="asnx:INTEGER" value="local"/>

  <namedValue name="imported" type="asnx:INTEGER" value="h:noon"/>

  <namedValue name="external" type="asnx:INTEGER" value="h:noon"/>

  <namedType name="Single">
    <type>
      <constrained type="asnx:INTEGER">
        <value ref="h:noon"/>
      </constrained>
    </type>
  </namedType>

  <namedValue name="nested">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:INTEGER"/>
      </sequenceOf>
    </type>
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:h="urn:example:hours">
      <item asnx:literal="false" ref="local"/>
      <item>9</item>
      <item asnx:literal="false" ref="h:noon"/>
    </literalValue>
  </namedValue>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:h="urn:example:hours"
             name="Hours"
             targetNamespace="urn:example:hours"
             targetPrefix="h">

  <namedValue name="noon" type="asnx:INTEGER" literalValue="12"/>

</asnx:module>
</modules>
