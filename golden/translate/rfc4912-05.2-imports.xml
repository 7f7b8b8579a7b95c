<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ns1="urn:example:rolling"
             name="Depot">

  <import name="Measures"/>
  <import name="Rolling" identifier="2.999.52" schemaIdentity="urn:example:id:rolling" namespace="urn:example:rolling"/>
  <import name="Signals"/>
  <import name="Track"/>

  <namedType name="Train">
    <type>
      <sequence>
        <element name="wagon" type="ns1:Wagon"/>
        <element name="notes" type="asnx:Markup"/>
        <element name="load">
          <type>
            <sequence>
              <element name="cargo">
                <type ref="asnx:NULL" explicit="true"/>
              </element>
              <element name="weight" type="Tonnes"/>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedValue name="width" type="asnx:INTEGER" value="gauge"/>

  <namedType name="Stop">
    <type>
      <sequence>
        <element ref="signal"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:rolling"
             name="Rolling"
             identifier="2.999.52"
             schemaIdentity="urn:example:id:rolling"
             targetNamespace="urn:example:rolling">

  <namedType name="Wagon" type="asnx:INTEGER"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Unused">

  <namedType name="Idle" type="asnx:NULL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Patterns"/>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Measures">

  <namedType name="Tonnes" type="asnx:REAL"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Forwarding"/>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Track">

  <namedValue name="gauge" type="asnx:INTEGER" literalValue="1435"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Signals">

  <element name="signal" type="asnx:BOOLEAN"/>

</asnx:module>
</modules>
