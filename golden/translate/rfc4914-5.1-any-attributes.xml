<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Extras">

  <namedType name="Texts">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:UTF8String"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Free">
    <type>
      <prefixed type="Texts">
        <XER>
          <anyAttributes/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="From">
    <type>
      <prefixed type="Texts">
        <XER>
          <anyAttributes>
            <from>
              <local/>
              <namespace>urn:example:b</namespace>
              <namespace>urn:example:a</namespace>
            </from>
          </anyAttributes>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Except">
    <type>
      <prefixed type="Texts">
        <XER>
          <anyAttributes>
            <except>
              <namespace>urn:example:a</namespace>
            </except>
          </anyAttributes>
        </XER>
      </prefixed>
    </type>
  </namedType>

</asnx:module>
