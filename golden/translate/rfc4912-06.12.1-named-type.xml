<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:lt="urn:example:letters"
             name="Letters"
             targetNamespace="urn:example:letters"
             targetPrefix="lt">

  <namedType name="Body">
    <type>
      <sequence>
        <element name="text" type="asnx:UTF8String"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Defined">
    <type>
      <sequence>
        <element name="plain" type="asnx:INTEGER"/>
        <element name="Other" identifier="renamed" type="asnx:INTEGER"/>
        <attribute name="urgent" type="asnx:BOOLEAN"/>
        <attribute name="edition" versionIndicator="true">
          <type>
            <constrained type="asnx:INTEGER">
              <literalValue>1</literalValue>
              <extension/>
            </constrained>
          </type>
        </attribute>
        <group name="body" type="lt:Body"/>
        <element name="versioned" typeAsVersion="true" type="lt:Body"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Simple">
    <type>
      <sequence>
        <attribute name="unit" type="asnx:UTF8String"/>
        <simpleContent name="grams" type="asnx:INTEGER"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Referring">
    <type>
      <sequence>
        <element ref="lt:sender"/>
        <attribute ref="lt:Posted-On" identifier="when"/>
        <attribute ref="xml:lang" embedded="true"/>
        <attribute xmlns:ns1="urn:example:links" ref="ns1:href" context="urn:example:links:1" embedded="true" identifier="link"/>
        <element xmlns:ns1="urn:example:seals" ref="ns1:Seal" embedded="true"/>
        <element ref="note" context="urn:example:notes" embedded="true" identifier="loose"/>
        <element elementType="stamp"/>
        <element elementType="po:postmark" namespace="urn:example:post" context="urn:example:dtd"/>
        <element elementType="ps" identifier="extra"/>
      </sequence>
    </type>
  </namedType>

  <element name="sender" type="asnx:UTF8String"/>

  <attribute name="Posted-On" identifier="posted" type="asnx:GeneralizedTime"/>

</asnx:module>
