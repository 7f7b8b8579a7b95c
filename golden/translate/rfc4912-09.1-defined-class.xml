<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ns1="urn:example:trades"
             name="Guilds">

  <import name="Trades" namespace="urn:example:trades"/>

  <namedClass name="LOCAL" class="IMPORTED"/>

  <namedClass name="IMPORTED" class="ns1:TRADE"/>

  <namedClass name="OUTSIDE" class="ns1:TRADE"/>

  <namedClass name="IDENTIFIED-TYPE" class="asnx:TYPE-IDENTIFIER"/>

  <namedClass name="WHOLE-SYNTAX" class="asnx:ABSTRACT-SYNTAX"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:trades"
             name="Trades"
             targetNamespace="urn:example:trades">

  <namedClass name="TRADE">
    <class>
      <typeField name="Tool"/>
    </class>
  </namedClass>

</asnx:module>
</modules>
