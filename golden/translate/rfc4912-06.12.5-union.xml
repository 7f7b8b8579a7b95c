<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Readings">

  <namedType name="Plain">
    <type>
      <union>
        <member name="count" type="asnx:INTEGER"/>
        <member name="word" type="asnx:UTF8String"/>
      </union>
    </type>
  </namedType>

  <namedType name="Ordered">
    <type>
      <union precedence="flag N">
        <member name="word" type="asnx:UTF8String"/>
        <member name="N" identifier="count" type="asnx:INTEGER"/>
        <extension>
          <extensionGroup version="2">
            <member name="flag" type="asnx:BOOLEAN"/>
          </extensionGroup>
          <member name="ratio" type="asnx:REAL"/>
        </extension>
      </union>
    </type>
  </namedType>

  <namedType name="Tagged">
    <type>
      <tagged number="0">
        <type>
          <union precedence="word">
            <member name="count" type="asnx:INTEGER"/>
            <member name="word" type="asnx:UTF8String"/>
          </union>
        </type>
      </tagged>
    </type>
  </namedType>

</asnx:module>
